// With no `style` attribute, a block's settings reach the stylesheet as `data-` attributes, with a rule for each value.
import { buttonClearance, MOST_REACH, REACH_STEP } from "../block/body";
import { hangingBy, INDENT_VARIABLE, MOST_INDENT } from "../block/indentation";
import { LEAST_DIGITS } from "../block/numbers";
import { inlineMetrics, NUMBER_GAP, sheetMetrics, sum } from "../block/parts/metrics";
import type { ResolvedStyle } from "../theme/theme";
import { rule } from "./css-rule";

/** Enough for two numbers of six digits, side by side in a diff. */
const MOST_DIGITS = 13;
const MOST_TAB_SIZE = 8;

export function rulesFor(
  attribute: string,
  [first, last, step = 1]: [first: number, last: number, step?: number],
  styleOf: (value: number) => ResolvedStyle,
): string {
  let rules = "";
  for (let value = first; value <= last; value += step) rules += rule(`[${attribute}="${value}"]`, styleOf(value));
  return rules;
}

/** @param prefix Escaped for a selector. */
export function settingsRules(prefix: string): string {
  const metrics = sheetMetrics();
  const pre = `.${prefix}code-pre`;
  return [
    // Variables are inherited, and a block may stand in another's note.
    rule(`:where(${pre})`, {
      "--tl-left": metrics.inset,
      "--tl-right": metrics.inset,
      "--tl-gutter": "0ch",
      "--tl-sign": inlineMetrics().sign,
      "--tl-start": metrics.left,
      "--tl-line-color": "initial",
      "--tl-line-background": "initial",
      "--tl-line-shadow": "initial",
      [INDENT_VARIABLE]: "initial",
    }),
    rule("[data-digits]", {
      "--tl-gutter": sum(metrics.digits, NUMBER_GAP),
      "--tl-sign": NUMBER_GAP,
      "--tl-start": sum(metrics.left, metrics.gutter),
    }),
    rule(pre, { tabSize: "var(--tl-tab,4)" }),
    rule(`${pre}[data-wrap] [data-indent]`, { textIndent: hangingBy(`var(${INDENT_VARIABLE})`) }),
    rule(`${pre}>[data-reach]`, { marginTop: buttonClearance(metrics, "var(--tl-reach,100%)") }),
    rulesFor("data-digits", [LEAST_DIGITS, MOST_DIGITS], (digits) => ({ "--tl-digits": `${digits}ch` })),
    rulesFor("data-tab-size", [1, MOST_TAB_SIZE], (size) => ({ "--tl-tab": size })),
    rulesFor("data-indent", [1, MOST_INDENT], (indent) => ({ [INDENT_VARIABLE]: `${indent}ch` })),
    rulesFor("data-reach", [REACH_STEP, MOST_REACH - 1, REACH_STEP], (reach) => ({ "--tl-reach": `${reach}ch` })),
  ].join("");
}
