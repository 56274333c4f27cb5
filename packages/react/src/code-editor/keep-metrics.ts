import type { Properties, Style } from "@tintline/core";
import { type ElementNode, mergeProperties, type OutputNode } from "@tintline/core/internal";

const MOVES_NO_TEXT =
  /^(?:--|background|outline|text(?:Decoration|Shadow|Underline)|(?:color|opacity|filter|boxShadow|borderRadius)$)/;

/** A monospace font has these at one width in every face. Others may come from a font that does not. */
const IN_EVERY_FACE = /^[\t\n -~\xa0-\xff]*$/;

const paintOf = (style: Style = {}): Style =>
  Object.fromEntries(Object.entries(style).filter(([name]) => MOVES_NO_TEXT.test(name)));

/** Recurses only as deep as ranges may nest. */
const isInEveryFace = (node: OutputNode): boolean =>
  typeof node === "string" ? IN_EVERY_FACE.test(node) : [node.children].flat().every(isInEveryFace);

function keepInline(node: OutputNode, classPrefix: string): OutputNode {
  if (typeof node === "string") return node;
  const { children } = node;
  const { style, ...rest } = node.props;
  let props: Properties = style ? { ...rest, style: paintOf(style) } : rest;
  if (!style) {
    if (!isInEveryFace(node)) props = mergeProperties(props, { className: `${classPrefix}code-editor-regular` });
  } else if ((style.fontWeight || style.fontStyle) && isInEveryFace(node)) {
    // Another face may have another baseline, which would make the line taller.
    Object.assign(props.style as Style, { fontWeight: style.fontWeight, fontStyle: style.fontStyle, lineHeight: 0 });
  }
  return {
    ...node,
    props,
    children: typeof children === "string" ? children : children.map((child) => keepInline(child, classPrefix)),
  };
}

/**
 * A line without the styles that would move its text away from the textarea's.
 *
 * @param layout The styles that the line itself needs.
 */
export function keepMetrics({ tag, props, children }: ElementNode, layout: Style, classPrefix: string): ElementNode {
  return {
    tag,
    props: props.style ? { ...props, style: { ...paintOf(props.style), ...layout } } : props,
    children: [children].flat().map((child) => keepInline(child, classPrefix)),
  };
}
