import { type HastRoot, toHastElement } from "./hast";
import { nestTokens } from "./nest-tokens";
import { type MarkupOptions, toElement } from "../to-element";

/**
 * Highlights code as a hast tree, with tokens nested inside each line as Prism nests them.
 * Pass `theme: null` for classes alone, to be styled by a CSS theme for Prism or by `toCss`.
 *
 * @throws RangeError if the code is over the size limit.
 */
export const toHast = (code: string, options: MarkupOptions): HastRoot => ({
  type: "root",
  children: [toHastElement(toElement(code, options, nestTokens))],
});
