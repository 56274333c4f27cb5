/** A value for an inline style, which holds only on paper. `if()` takes no media type, and a browser without it needs `printCss`. */
export const inPrint = (value: string): string => `if(media(overflow-block:paged):${value})`;

/** Added to the `code` element, since paper does not scroll. */
export const WRAPPED = { whiteSpace: "pre-wrap", overflowWrap: "anywhere", maxWidth: "100%" };

/** The rules for paper, which outweigh inline styles. `prefix` is escaped for a selector. */
export const printCss = (prefix: string): string =>
  `@media print{pre.${prefix}prism-code:not(.${prefix}code-editor)>code{` +
  "white-space:pre-wrap!important;overflow-wrap:anywhere!important;max-width:100%!important}" +
  `.${prefix}code-copy-button,.${prefix}code-switch{visibility:hidden!important}}\n`;
