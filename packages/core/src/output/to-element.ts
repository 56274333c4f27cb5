import { type Block, type BlockSettings, createBlock, getBlock } from "../block/block";
import { getBlockStyler } from "../block/block-styles";
import { codeProps, frameProps, inlineProps, unframedProps } from "../block/body";
import { copiedText } from "../block/copied-text";
import { copyButtonParts, drawCopyButton } from "../block/copy-button";
import { drawNode, type ElementNode } from "../block/element";
import { drawFold, stretchesOf } from "../block/folds";
import { drawFrame, drawHeader, hasFrame, hasHeader } from "../block/frame";
import type { RenderTokens } from "../block/group-ranges";
import { withLinePlugins } from "../block/line-plugins";
import type { FrameOptions, LayoutOptions, LineOptions } from "../block/options";
import { readOwnStyle } from "../block/own-style";
import type { Styler } from "../pipeline/look";
import { mergeProperties } from "../pipeline/merge-properties";
import type { Style } from "../theme/theme";
import type { Properties } from "../token";
import { warnOnce } from "../warn";
import { drawSemantic } from "./html/semantic";
import { type OutputOptions, prepare, type Prepared } from "./prepare";

/** What the outputs that make elements take. */
export interface MarkupOptions extends OutputOptions, LayoutOptions, LineOptions, FrameOptions {
  /** Added to the classes of the outermost element. */
  className?: string;
  /** Over the style of the outermost element, in React's spelling. A padding goes around the code. */
  style?: Style;
  /** Gives one `code` element, which may stand in a paragraph. It has no frame, numbers or line marks. */
  inline?: boolean;
}

/** What `toHtml` takes. */
export interface HtmlOptions extends MarkupOptions {
  /**
   * - `"inline"`, the default, needs no stylesheet;
   * - `"classes"` has no style attribute, and needs the stylesheet from `toCss`;
   * - `"semantic"` has short tags and no classes, and needs the stylesheet from `semanticCss`.
   */
  output?: "inline" | "classes" | "semantic";
}

/** Front matter may hold a number where text is meant. */
const textOf = (value: unknown): string | undefined => (value ? String(value) : undefined);

export function drawCode(block: Block, { lines, mapLines }: Prepared, options: HtmlOptions): ElementNode {
  const nodes = mapLines(block.line);
  const children = stretchesOf(lines).flatMap(({ start, end, isFolded }) => {
    const stretch = nodes.slice(start, end);
    if (!isFolded) return stretch;
    const chunk = { tag: "span", props: block.part("chunk"), children: stretch };
    return drawFold(drawNode, block, end - start, chunk, options.labels);
  });
  const isFloating = options.copyButton && !hasHeader(options);
  return { tag: "code", props: codeProps(block, isFloating ? lines[0] : undefined), children };
}

/** The button holds all that `enableCopyButtons` needs. As JSON, the text outlives tools that reflow HTML. */
export function drawButton(block: Block, { lines }: Prepared, options: HtmlOptions, own?: Properties): ElementNode[] {
  const { labels, copyAll } = options;
  const parts = copyButtonParts(block.part, labels, !hasHeader(options));
  const button = {
    ...parts.button,
    ...own,
    "data-copy-json": JSON.stringify(copiedText(lines, block.settings, copyAll)),
    "data-copied": labels?.copied,
    "data-copy-failed": labels?.copyFailed,
  };
  return drawCopyButton(drawNode, { ...parts, button });
}

function drawBlock(block: Block, prepared: Prepared, options: HtmlOptions, given: Properties): ElementNode {
  const code = drawCode(block, prepared, options);
  if (!hasFrame(options)) return drawNode("pre", unframedProps(block, given), code);
  const controls = options.copyButton ? drawButton(block, prepared, options) : [];
  const frame = { ...options, title: textOf(options.title) };
  return drawFrame(drawNode, block, {
    root: frameProps(block, given),
    top: hasHeader(frame) ? [drawHeader(drawNode, block, frame, { controls })] : controls,
    code,
    caption: textOf(options.caption),
    hasHeader: hasHeader(frame),
  });
}

const drawInline = (block: Block, { mapLines }: Prepared, given: Properties): ElementNode => ({
  tag: "code",
  props: inlineProps(block, given),
  children: mapLines((line, _number, ending) => [...block.text(line), ending]).flat(),
});

function toSemantic(source: string, prepared: Prepared, settings: BlockSettings, options: HtmlOptions): ElementNode {
  // The semantic stylesheet has rules for blocks alone.
  if (options.inline) return { tag: "code", props: { language: settings.label }, children: source };
  if (hasFrame({ ...options, title: undefined }) || options.collapse || options.notes) {
    warnOnce(
      'of frames, buttons, folds and notes, the output "semantic" has only the title. Use "classes" for the rest.',
    );
  }
  return drawSemantic(prepared, settings, textOf(options.title));
}

/** Checks the options, and highlights the code. */
export function prepareBlock(source: string, options: HtmlOptions): [Prepared, BlockSettings] {
  const prepared = prepare(source, options, (plugins) => withLinePlugins(plugins, options));
  const { language, label, digits } = prepared;
  const { output = "inline", unstyled, classNames, classPrefix, wrap, tabSize, style } = options;
  if (!["inline", "classes", "semantic"].includes(output)) {
    throw new TypeError(`Tintline: output must be "inline", "classes" or "semantic", not ${JSON.stringify(output)}.`);
  }
  if (style !== undefined && typeof style !== "object") {
    throw new TypeError('Tintline: style must be an object, such as { borderRadius: "12px" }.');
  }
  const layout = { unstyled, classNames, classPrefix, wrap, tabSize };
  return [prepared, { label, language, digits, ...layout, ...readOwnStyle(style) }];
}

export const stylerOf = ({ theme, language, plugins }: Prepared, { output, classPrefix }: HtmlOptions): Styler =>
  getBlockStyler(output === "classes" ? null : theme, language, plugins, classPrefix);

/** The whole block as a tree. */
export function toElement(
  source: string,
  options: HtmlOptions,
  renderOf?: (styler: Styler) => RenderTokens,
): ElementNode {
  const [prepared, settings] = prepareBlock(source, options);
  const { output, className, style } = options;
  if (output === "semantic") {
    const element = toSemantic(source, prepared, settings, options);
    return { ...element, props: mergeProperties(element.props, { className, style }) };
  }

  const styler = stylerOf(prepared, options);
  const block = renderOf ? createBlock(styler, settings, renderOf(styler)) : getBlock(styler, settings);
  const given = { className, style };
  return options.inline ? drawInline(block, prepared, given) : drawBlock(block, prepared, options, given);
}
