import { createBlock } from "../block/block";
import { getBlockStyler } from "../block/block-styles";
import type { ElementNode } from "../block/element";
import { inlineProps } from "../block/frame";
import { prepare } from "./prepare";
import type { HtmlOptions } from "./to-element";

/** One `code` element that may stand in a paragraph. Plugins are for blocks, and do not run on it. */
export function toInlineElement(code: string, options: HtmlOptions): ElementNode {
  const { language, label, theme, plugins, mapLines } = prepare(code, { ...options, plugins: [] });
  const { output = "inline", classPrefix } = options;
  // The semantic stylesheet has rules for blocks alone.
  if (output === "semantic") return { tag: "code", props: { language: label }, children: code };
  const styler = getBlockStyler(output === "inline" ? theme : null, language, plugins, classPrefix);
  const block = createBlock(styler, { label, classPrefix, digits: 0 });
  return {
    tag: "code",
    props: inlineProps(block),
    children: mapLines((line, _number, ending) => [...block.text(line), ending]).flat(),
  };
}
