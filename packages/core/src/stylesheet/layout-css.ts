import { SIGN_STYLE, SIGNS } from "../block/gutter";
import { hangingBy, INDENT_VARIABLE, MOST_INDENT } from "../block/indentation";
import { coverOf, digitsOf, fillOf, gutterOf, type Layout, layoutOf } from "../block/layout";
import { toDeclarations } from "../theme/css-declarations";
import type { ResolvedStyle } from "../theme/theme";

/** What the parts of a block are called in one kind of markup. */
interface LayoutSelectors {
  title: string;
  pre: string;
  line: string;
}

type Rule = readonly [selector: string, style: ResolvedStyle];

/** Enough for ten million lines. */
const MOST_DIGITS = 7;
const MOST_TAB_SIZE = 8;

/** Without a style attribute, `data-digits` sets the gutter. */
export const sheetLayout = (): Layout => layoutOf("var(--gutter)");

export const writeRules = (rules: readonly Rule[]): string =>
  rules.map(([selector, style]) => `${selector}{${toDeclarations(style)}}\n`).join("");

const rulesFor = (first: number, last: number, ruleOf: (value: number) => Rule): Rule[] =>
  Array.from({ length: last - first + 1 }, (_, at) => ruleOf(first + at));

/** The layout of the `pre` in every kind of markup. `data-number` holds a line's number. */
export function layoutRules({ title, pre, line }: LayoutSelectors): string {
  const layout = sheetLayout();
  return writeRules([
    [pre, { "--gutter": 0, ...layout.pre }],
    [`${title}+${pre}`, layout.titledPre],
    [`${pre}>code`, layout.code],
    [`${pre}[data-wrap]`, layout.wrappedPre],
    [`${pre}[data-wrap]>code`, layout.wrappedCode],
    [`${pre} ${line}`, { ...layout.line, ...layout.markedLine }],
    [`${pre} a`, layout.link],
    [`${pre} ${line}>[data-number]`, layout.number],
    ...rulesFor(digitsOf(1), MOST_DIGITS, (digits) => [
      `${pre}[data-digits="${digits}"]`,
      { "--gutter": gutterOf(digits) },
    ]),
    [`${pre} ${line}>[data-number]::before`, { content: "attr(data-number)" }],
  ]);
}

/** The layout of a block with classes: the same as inline styles give it. `prefix` is escaped for a selector. */
export function layoutCss(prefix: string): string {
  const layout = sheetLayout();
  // No more specific than the rule that gives the block its theme's style.
  const pre = `.${prefix}prism-code:where(pre)`;
  const title = `.${prefix}code-title`;
  const sign = `.${prefix}code-sign`;
  return (
    writeRules([
      [`.${prefix}code-frame`, layout.frame],
      [title, layout.title],
    ]) +
    layoutRules({ title, pre, line: `.${prefix}token-line` }) +
    writeRules([
      [`${pre} .${prefix}code-fold`, layout.markedLine],
      [sign, { ...layout.sign, ...SIGN_STYLE }],
      ...Object.entries(SIGNS)
        .reverse()
        .map(([type, text]): Rule => [`.${prefix}${type}>${sign}`, { listStyleType: `"${text}"` }]),
      [`${pre}[data-wrap] [data-indent]`, { textIndent: hangingBy(`var(${INDENT_VARIABLE})`) }],
      ...rulesFor(1, MOST_INDENT, (indent) => [
        `${pre} [data-indent="${indent}"]`,
        { [INDENT_VARIABLE]: `${indent}ch` },
      ]),
      ...rulesFor(1, MOST_TAB_SIZE, (tabSize) => [`.${prefix}prism-code[data-tab-size="${tabSize}"]`, { tabSize }]),
    ])
  );
}

/** Keeps the gutter of the blocks that match `block` in place while their code scrolls, if the theme can cover it. */
export function stayingGutterCss(block: string, prefix: string, plain: ResolvedStyle): string {
  const cover = coverOf(plain);
  if (cover === undefined) return "";
  const { staying, coveringNumber } = sheetLayout();
  const { padding, margin } = coveringNumber;
  const line = `${block}:not([data-wrap]) .${prefix}token-line`;
  const inherited = { backgroundColor: "inherit", boxShadow: "inherit" };
  // The number hands its line's background on to its digits, which paint it again over the cover.
  return writeRules([
    [
      `${line}>[data-number]`,
      { ...staying, margin, width: "calc((var(--gutter) + 1)*1ch)", backgroundImage: fillOf(cover) },
    ],
    [`${line}[class*=" "]>[data-number]`, inherited],
    [`${line}>[data-number]::before`, { display: "block", padding, ...inherited }],
    [`${line}>[data-number]+.${prefix}code-sign`, staying],
  ]);
}
