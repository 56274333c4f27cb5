import type { ResolvedStyle } from "../theme/theme";

/** A value for an inline style, which holds only on paper. `if()` takes no media type, and a browser without it needs `printCss`. */
const inPrint = (value: string): string => `if(media(overflow-block:paged):${value})`;

/** Paper does not scroll. */
const WRAPPED = { whiteSpace: "pre-wrap", overflowWrap: "anywhere", maxWidth: "100%" };

/** Added to a `code` element whose lines scroll. */
export const wrappedInPrint = (): ResolvedStyle =>
  Object.fromEntries(Object.entries(WRAPPED).map(([name, value]) => [name, inPrint(value)]));

/** The same as rules, which outweigh inline styles. `prefix` is escaped for a selector. */
export const printCss = (prefix: string): string =>
  `@media print{pre.${prefix}prism-code:not(.${prefix}code-editor)>code{` +
  "white-space:pre-wrap!important;overflow-wrap:anywhere!important;max-width:100%!important}" +
  `.${prefix}code-copy,.${prefix}code-switch{display:none!important}}\n`;
