import type { ElementNode } from "../block/element";
import { type HtmlOptions, toElement } from "./to-element";

/** Inline code, under options that are meant for blocks. Their plugins, `className` and `style` do not reach it. */
export function toInlineElement(code: string, options: HtmlOptions): ElementNode {
  const { language, languages, theme, output, unstyled, classNames, classPrefix } = options;
  return toElement(code, { language, languages, theme, output, unstyled, classNames, classPrefix, inline: true });
}
