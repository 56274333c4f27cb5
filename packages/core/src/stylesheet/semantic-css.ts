import { LEAST_DIGITS } from "../block/numbers";
import { codeParts } from "../block/parts/code-parts";
import { inlineMetrics, negative, NUMBER_GAP, sum } from "../block/parts/metrics";
import { markStyles } from "../plugins/mark-styles";
import { rule } from "./css-rule";
import { rulesFor } from "./settings-css";

const PRE = "pre[language]";
const TITLE = "figure[language]>figcaption";
const LINE = "code>*";

/** Enough for ten million lines. */
const MOST_DIGITS = 7;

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
  const metrics = {
    ...inlineMetrics(LEAST_DIGITS),
    digits: `calc(var(--start) - ${sum(inlineMetrics().left, NUMBER_GAP)})`,
    textStart: "var(--start)",
  };
  const { root, pre, code, line, lineNumber, link } = codeParts(metrics);
  const { radius, border, inset } = metrics;
  const colors = {
    color: variable("text", "#222", "#eee"),
    backgroundColor: variable("background", "#f8f8f8", "#222"),
  };
  // Nested rules keep the sheet under a kilobyte, and every browser with `light-dark()` reads them.
  const nested = [
    ":where(:not(a)){all:unset}",
    rule("&", { "--start": metrics.left, ...pre.style }),
    rule(`${TITLE}+&`, { margin: 0, borderRadius: `0 0 ${radius} ${radius}` }),
    rule(">code", code.style),
    rule("&[data-wrap]", pre.when?.["data-wrap"]),
    rule("&[data-wrap]>code", { width: "auto" }),
    rule(LINE, line.style),
    rule("a", link.style),
    rule(`${LINE}>[data-number]`, {
      ...lineNumber.style,
      pointerEvents: "none",
      boxSizing: undefined,
      WebkitUserSelect: undefined,
    }),
    rule("[data-number]::before", { content: "attr(data-number)" }),
    rulesFor("data-digits", [LEAST_DIGITS, MOST_DIGITS], (digits) => ({
      "--start": inlineMetrics(digits).textStart,
    })).replace(/^\[/gm, "&["),
    rule("code>ins::before,code>del::before", {
      content: '" +"',
      userSelect: "none",
      float: "left",
      marginLeft: negative("2.5ch"),
    }),
    rule("code>del::before", { content: '" -"' }),
    ...COLORS.map(([tags, name, light, dark]) => rule(`${LINE} ${tags}`, { color: variable(name, light, dark) })),
    ...MARKS.map(([selector, type]) => rule(selector, marks[type])),
    "@media print{>code{white-space:pre-wrap;width:auto}}",
  ];
  const outer = [
    rule("figure[language]", { margin: "1em 0" }),
    rule(`${TITLE},${PRE}`, { ...root.style, ...colors }),
    rule(TITLE, {
      padding: `.5em ${inset}`,
      borderBottom: border,
      borderRadius: `${radius} ${radius} 0 0`,
      overflowWrap: "anywhere",
      unicodeBidi: "plaintext",
    }),
  ];
  return `${outer.join("")}${PRE}{${nested.join("")}}`.replaceAll("\n", "");
}
