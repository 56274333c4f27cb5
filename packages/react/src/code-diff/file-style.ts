import type { CSSProperties } from "react";

/** These say how a block looks. The others, such as a margin or a height, place it on the page. */
const OF_A_BLOCK = /^(?:background|border|padding|font|lineHeight$|color$)/;

/** Splits the `style` of a patch between the element around its files, and each file. */
export function splitStyle(style: CSSProperties | undefined): { outer?: CSSProperties; file?: CSSProperties } {
  if (!style) return {};
  const entries = Object.entries(style);
  return {
    outer: Object.fromEntries(entries.filter(([name]) => !OF_A_BLOCK.test(name))),
    file: Object.fromEntries(entries.filter(([name]) => OF_A_BLOCK.test(name))),
  };
}
