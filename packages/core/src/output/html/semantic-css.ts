import { markStyles } from "../../plugins/mark-styles";
import type { ResolvedStyle } from "../../theme/theme";
import { layoutRules, sheetLayout, writeRules } from "../../stylesheet/layout-css";

const PRE = "pre[language]";
const TITLE = "figure[language]>figcaption";
const LINE = "code>*";

/** The selector within a line, the name of its variable, and its light and dark colours. */
const COLORS = [
  [":is(sup,[data-number])", "comment", "#666", "#aaa"],
  [":is(b,del)", "keyword", "#b15", "#f9b"],
  [":is(em,ins)", "string", "#163", "#9d9"],
  ["i", "punctuation", "#666", "#aaa"],
  ["strong", "type", "#840", "#fc7"],
  ["dfn", "function", "#63c", "#caf"],
  ["var", "value", "#05b", "#8cf"],
] as const;

const MARKS = [
  ["code>mark", "line-highlighted"],
  ["code>ins", "line-inserted"],
  ["code>del", "line-deleted"],
  ["[data-dimmed]", "line-dimmed"],
  ["code>* mark", "marked"],
  ["u", "marked-error"],
  ["kbd", "tab"],
  ["samp", "space"],
] as const;

const variable = (name: string, light: string, dark: string): string =>
  `var(--code-${name},light-dark(${light},${dark}))`;

/** The stylesheet for `output: "semantic"`. It follows `color-scheme`, and variables such as `--code-keyword` change it. */
export function semanticCss(): string {
  const marks = markStyles();
  const layout = sheetLayout();
  const colors = {
    color: variable("text", "#222", "#eee"),
    backgroundColor: variable("background", "#f8f8f8", "#222"),
  };
  const sign = { content: '" +"', userSelect: "none", float: "left", margin: layout.markedLine.margin };
  // Nested rules keep the sheet under a kilobyte, and every browser with `light-dark()` reads them.
  const nested = [
    ":where(:not(a)){all:unset}",
    layoutRules({ title: TITLE, pre: "&", line: LINE }),
    writeRules([
      ["code>ins::before,code>del::before", sign],
      ["code>del::before", { content: '" -"' }],
      ...COLORS.map(
        ([tags, name, light, dark]) => [`${LINE} ${tags}`, { color: variable(name, light, dark) }] as const,
      ),
      ...MARKS.map(([selector, type]) => [selector, marks[type] as ResolvedStyle] as const),
    ]),
    "@media print{>code{white-space:pre-wrap;width:auto}}",
  ];
  const outer = writeRules([
    ["figure[language]", layout.frame],
    [TITLE, layout.title],
    [`${TITLE},${PRE}`, colors],
  ]);
  return `${outer}${PRE}{${nested.join("")}}`.replaceAll("\n", "").replace(/& |&(?=>)/g, "");
}
