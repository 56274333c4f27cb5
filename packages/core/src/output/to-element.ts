import { type Block, type BlockSettings, createBlock } from "../block/block";
import { getBlockStyler } from "../block/block-styles";
import { copiedText } from "../block/copied-text";
import { copyButtonLook, drawCopyButton } from "../block/copy-button";
import { drawNode, type ElementNode } from "../block/element";
import { drawFold, stretchesOf } from "../block/folds";
import { drawFrame, hasFloatingCopy, hasFrame, rootProps } from "../block/frame";
import type { RenderTokens } from "../block/group-ranges";
import { withLinePlugins } from "../block/line-plugins";
import type { FrameOptions, LayoutOptions, LineOptions } from "../block/options";
import type { Styler } from "../pipeline/look";
import { mergeProperties } from "../pipeline/merge-properties";
import { warnOnce } from "../warn";
import { createSemanticBlock } from "./html/semantic";
import { type OutputOptions, prepare, type Prepared } from "./prepare";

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

const hasMoreThanTitle = (options: FrameOptions): boolean => hasFrame({ ...options, title: undefined });

/** Front matter may hold a number where text is meant. */
const textOf = (value: unknown): string | undefined => (value ? String(value) : undefined);

/** A `pre`, in a `figure` if it has a title. */
function drawSimple(block: Pick<Block, "frame" | "title" | "pre">, code: ElementNode, title?: string): ElementNode {
  const pre = drawNode("pre", block.pre, code);
  return title ? drawNode("figure", block.frame, drawNode("figcaption", block.title, textOf(title)), pre) : pre;
}

function drawSemantic({ mapLines }: Prepared, settings: BlockSettings, options: HtmlOptions): ElementNode {
  if (hasMoreThanTitle(options) || options.collapse || options.notes) {
    warnOnce(
      'of frames, buttons, folds and notes, the output "semantic" has only the title. Use "classes" for the rest.',
    );
  }
  const block = createSemanticBlock(settings);
  return drawSimple(block, { tag: "code", props: block.code, children: mapLines(block.line) }, options.title);
}

function drawCode(block: Block, { lines, mapLines }: Prepared, options: HtmlOptions): ElementNode {
  const nodes = mapLines(block.line);
  if (nodes[0] && hasFloatingCopy(options)) nodes[0].props = block.part(nodes[0].props, "code-beside-copy");
  const children = stretchesOf(lines).flatMap(({ start, end, isFolded }) => {
    const stretch = nodes.slice(start, end);
    if (!isFolded) return stretch;
    const chunk = { tag: "span", props: block.part({}, "code-chunk"), children: stretch };
    return drawFold(drawNode, block, end - start, chunk, options.labels);
  });
  return { tag: "code", props: block.code, children };
}

/** The button holds all that `enableCopyButtons` needs. As JSON, the text outlives tools that reflow HTML. */
function drawButton(block: Block, { lines }: Prepared, options: HtmlOptions): ElementNode {
  const look = copyButtonLook(block, hasFloatingCopy(options), options.labels);
  return drawCopyButton(drawNode, look, {
    "data-copy-json": JSON.stringify(copiedText(lines, block.settings, options.copyAll)),
    "data-copied": look.words.copied,
    "data-copy-failed": look.words.copyFailed,
  });
}

/** The whole block as a tree. */
export function toElement(
  source: string,
  options: HtmlOptions,
  renderOf?: (styler: Styler) => RenderTokens,
): ElementNode {
  const prepared = prepare(source, options, (given) => withLinePlugins(given, options));
  const { language, label, theme, plugins, digits } = prepared;
  const { output = "inline", classPrefix, wrap, title } = options;
  if (!["inline", "classes", "semantic"].includes(output)) {
    throw new TypeError(`Tintline: output must be "inline", "classes" or "semantic", not ${JSON.stringify(output)}.`);
  }
  const settings: BlockSettings = { label, language, classPrefix, digits, wrap };
  if (output === "semantic") return drawSemantic(prepared, settings, options);

  const styler = getBlockStyler(output === "inline" ? theme : null, language, plugins, classPrefix);
  const block = createBlock(styler, settings, renderOf?.(styler));
  const code = drawCode(block, prepared, options);
  if (hasMoreThanTitle(options)) {
    const copyButton = options.copyButton && drawButton(block, prepared, options);
    const frame = { ...options, title: textOf(title), caption: textOf(options.caption) };
    return drawFrame(drawNode, block, frame, { root: rootProps(block), copyButton, code });
  }
  const pre = title && styler.plain ? mergeProperties(block.pre, { style: block.layout.titledPre }) : block.pre;
  return drawSimple({ ...block, pre }, code, title);
}
