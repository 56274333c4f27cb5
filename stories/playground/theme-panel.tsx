import type { RuleTheme, ThemeRule } from "@tintline/core";
import { CodeEditor } from "@tintline/react";
import type { ReactElement } from "react";
import { LineLink, THEME_PANEL_ID } from "./line-link";
import { panelLook } from "./panel-look";
import type { Reading } from "./read-theme";
import type { Change, Settings } from "./settings";
import { allThemes } from "./themes";
import type { VSCodeSource } from "./vscode-source";

const oneLine = (value: object): string =>
  JSON.stringify(value, null, 1)
    .replace(/\[\n */g, "[")
    .replace(/\n *\]/g, "]")
    .replace(/\n */g, " ");

const formatRule = (rule: ThemeRule): string =>
  Object.entries(rule)
    .map(([field, value]) => `      "${field}": ${oneLine(value)}`)
    .join(",\n");

/** Shorter than JSON.stringify's, which gives every type a line. */
const format = ({ plain, styles }: RuleTheme): string => `{
  "plain": ${oneLine(plain)},
  "styles": [
${styles.map((rule) => `    {\n${formatRule(rule)}\n    }`).join(",\n")}
  ]
}`;

const MOST_IGNORED_SHOWN = 5;

const Ignored = ({ colors }: { colors: VSCodeSource["ignored"] }): ReactElement => (
  <span className="pg-error">
    {" "}
    {colors.length === 1 ? "One colour is" : `${colors.length} colours are`} ignored, since VS Code reads only
    hexadecimal ones such as #ff8800:
    {colors.slice(0, MOST_IGNORED_SHOWN).map(({ written, spot }, at) => (
      <span key={at}>
        {at > 0 && ","} {written} on <LineLink spot={spot} />
      </span>
    ))}
    {colors.length > MOST_IGNORED_SHOWN ? ", and more." : "."}
  </span>
);

interface Props {
  settings: Settings;
  change: Change;
  reading: Reading;
}

export const ThemePanel = ({ settings: { theme, themeJson }, change, reading }: Props): ReactElement => (
  <section id={THEME_PANEL_ID} className="pg-panel" aria-labelledby="pg-theme-title">
    <h2 id="pg-theme-title">Make it yours</h2>
    <p className="pg-lead">Change a colour, or paste a Tintline or VS Code theme.</p>
    <CodeEditor
      {...panelLook}
      lineNumbers
      language="json"
      aria-label="Theme JSON"
      aria-invalid={!reading.theme}
      aria-describedby="pg-theme-status"
      value={theme === "custom" ? themeJson : format(allThemes[theme])}
      onValueChange={(text) => change({ theme: "custom", themeJson: text })}
    />
    <p id="pg-theme-status" role="status" className={reading.theme ? "pg-note" : "pg-error"}>
      {reading.theme ? `Read as ${reading.kind}.` : reading.error}
      {reading.theme && !!reading.source?.ignored.length && <Ignored colors={reading.source.ignored} />}
    </p>
  </section>
);
