import { toDeclarations } from "../theme/css-declarations";
import { digitsOf, gutterOf, layoutOf } from "../block/layout";

/** What the parts of a block are called in one kind of markup. */
export interface LayoutSelectors {
  frame: string;
  title: string;
  pre: string;
  line: string;
  inserted: string;
  deleted: string;
}

/** Enough for ten million lines. */
const MOST_DIGITS = 7;
const MOST_TAB_SIZE = 8;

/** The layout as rules. Without a style attribute, `data-digits` sets the gutter and `data-number` holds a number. */
export function layoutRules({ frame, title, pre, line, inserted, deleted }: LayoutSelectors): string {
  const layout = layoutOf("var(--gutter)");
  const rules = [
    [frame, layout.frame],
    [title, layout.title],
    [pre, { "--gutter": 0, ...layout.pre }],
    [`${title}+${pre}`, layout.titledPre],
    [`${pre}>code`, layout.code],
    [`${pre}[data-wrap]`, layout.wrappedPre],
    [`${pre}[data-wrap]>code`, layout.wrappedCode],
    [`${pre} ${line}`, { ...layout.line, ...layout.markedLine }],
    [`${pre} a`, layout.link],
    [`${pre} ${inserted}`, layout.insertedLine],
    [`${pre} ${deleted}`, layout.deletedLine],
    [`${pre} ${line}>[data-number]`, layout.number],
  ] as const;
  let css = rules.map(([selector, style]) => `${selector}{${toDeclarations(style)}}\n`).join("");
  for (let digits = digitsOf(1); digits <= MOST_DIGITS; digits++) {
    css += `${pre}[data-digits="${digits}"]{--gutter:${gutterOf(digits)}}\n`;
  }
  return `${css}${pre} ${line}>[data-number]::before{content:attr(data-number)}\n`;
}

/** The layout of a block with classes: the same as inline styles give it. */
export function layoutCss(prefix: string): string {
  let css = layoutRules({
    frame: `.${prefix}code-frame`,
    title: `.${prefix}code-title`,
    // No more specific than the rule that gives the block its theme's style.
    pre: `.${prefix}prism-code:where(pre)`,
    line: `.${prefix}token-line`,
    inserted: `.${prefix}line-inserted`,
    deleted: `.${prefix}line-deleted`,
  });
  for (let size = 1; size <= MOST_TAB_SIZE; size++) {
    css += `.${prefix}prism-code[data-tab-size="${size}"]{tab-size:${size}}\n`;
  }
  return css;
}
