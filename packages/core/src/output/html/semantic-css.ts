import { markStyles } from "../../plugins/mark-styles";
import { toDeclarations } from "../../theme/css-declarations";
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
  return [
    `${PRE} :where(:not(a)){all:unset}`,
    layoutRules({
      frame: "figure[language]",
      title: TITLE,
      pre: PRE,
      line: LINE,
    }),
    writeRules([
      [
        `${PRE} code>ins::before,${PRE} code>del::before`,
        { content: '" +"', float: "left", margin: sheetLayout().markedLine.margin },
      ],
      [`${PRE} code>del::before`, { content: '" -"' }],
    ]),
    `@media print{${PRE}>code{width:auto;white-space:pre-wrap}}`,
    `${TITLE},${PRE}{color:${variable("text", "#222", "#eee")};background-color:${variable("background", "#f8f8f8", "#222")}}`,
    ...COLORS.map(([tags, name, light, dark]) => `${PRE} ${LINE} ${tags}{color:${variable(name, light, dark)}}`),
    ...MARKS.map(([selector, type]) => `${PRE} ${selector}{${toDeclarations(marks[type])}}`),
  ]
    .join("")
    .replaceAll("\n", "");
}
