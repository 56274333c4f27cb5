import type { Styler } from "../pipeline/look";
import { type BlockSettings, createBlock, getBlockStyler } from "../block/block";
import type { ElementNode } from "../block/element";
import type { RenderTokens } from "../block/group-ranges";
import { gutterOf, layoutOf } from "../block/layout";
import type { FrameOptions, LayoutOptions, LineOptions } from "../block/options";
import { mergeProperties } from "../pipeline/merge-properties";
import { type OutputOptions, prepare } from "./prepare";
import { createSemanticBlock } from "./html/semantic";

/** What the outputs that make elements take. */
export interface MarkupOptions extends OutputOptions, LayoutOptions, LineOptions, FrameOptions {}

/** What `toHtml` takes. */
export interface HtmlOptions extends MarkupOptions {
  /**
   * - `"inline"`, the default, needs no stylesheet;
   * - `"classes"` has no style attribute, and needs the stylesheet from `toCss`;
   * - `"semantic"` has short tags and no classes, and needs the stylesheet from `semanticCss`.
   */
  output?: "inline" | "classes" | "semantic";
}

/** The whole block as a tree. */
export function toElement(
  code: string,
  options: HtmlOptions,
  renderOf?: (styler: Styler) => RenderTokens,
): ElementNode {
  const { language, label, theme, digits, mapLines } = prepare(code, options);
  const { output = "inline", plugins, classPrefix, wrap, title } = options;
  if (!["inline", "classes", "semantic"].includes(output)) {
    throw new TypeError(`Tintline: output must be "inline", "classes" or "semantic", not ${JSON.stringify(output)}.`);
  }
  const settings: BlockSettings = { label, classPrefix, digits, wrap };
  const styler = getBlockStyler(output === "inline" ? theme : null, language, plugins, classPrefix);
  const block =
    output === "semantic" ? createSemanticBlock(settings) : createBlock(styler, settings, renderOf?.(styler));

  const pre = {
    tag: "pre",
    props:
      title && styler.plain ? mergeProperties(block.pre, { style: layoutOf(gutterOf(digits)).titledPre }) : block.pre,
    children: [{ tag: "code", props: block.code, children: mapLines(block.line) }],
  };
  if (!title) return pre;
  return {
    tag: "figure",
    props: block.frame,
    children: [{ tag: "figcaption", props: block.title, children: `${title}` }, pre],
  };
}
