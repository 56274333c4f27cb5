import type { RuleTheme } from "@tintline/core";
import { CodeEditor, themes } from "@tintline/react";
import type { ReactElement } from "react";
import { panelLook } from "./panel-look";
import type { Reading } from "./read-theme";
import type { Change, Settings } from "./settings";

const oneLine = (value: object): string =>
  JSON.stringify(value, null, 1)
    .replace(/\[\n */g, "[")
    .replace(/\n *\]/g, "]")
    .replace(/\n */g, " ");

const format = ({ plain, styles }: RuleTheme): string =>
  `{\n  "plain": ${oneLine(plain)},\n  "styles": [\n${styles.map((rule) => `    ${oneLine(rule)}`).join(",\n")}\n  ]\n}`;

interface Props {
  settings: Settings;
  change: Change;
  reading: Reading;
}

export const ThemePanel = ({ settings: { theme, themeJson }, change, reading }: Props): ReactElement => (
  <section className="pg-panel" aria-labelledby="pg-theme-title">
    <h2 id="pg-theme-title">Make it yours</h2>
    <p className="pg-lead">Change a colour, or paste a theme over this one. A VS Code theme works too.</p>
    <CodeEditor
      {...panelLook}
      lineNumbers
      language="json"
      aria-label="Theme JSON"
      aria-invalid={!reading.theme}
      aria-describedby="pg-theme-status"
      value={theme === "custom" ? themeJson : format(themes[theme])}
      onValueChange={(text) => change({ theme: "custom", themeJson: text })}
    />
    <p id="pg-theme-status" role="status" className={reading.theme ? "pg-note" : "pg-error"}>
      {reading.theme ? `Read as ${reading.kind}.` : reading.error}
    </p>
  </section>
);
