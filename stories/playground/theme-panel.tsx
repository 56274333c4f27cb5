import type { RuleTheme, ThemeRule } from "@tintline/core";
import { CodeEditor } from "@tintline/react";
import type { ReactElement } from "react";
import { panelLook } from "./panel-look";
import type { Reading } from "./read-theme";
import type { Change, Settings } from "./settings";
import { allThemes } from "./themes";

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

interface Props {
  settings: Settings;
  change: Change;
  reading: Reading;
}

export const ThemePanel = ({ settings: { theme, themeJson }, change, reading }: Props): ReactElement => (
  <section className="pg-panel" aria-labelledby="pg-theme-title">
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
    </p>
  </section>
);
