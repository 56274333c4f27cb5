import { createElement as createReactElement, type CSSProperties, type ReactNode } from "react";
import { inlinePropsOf } from "./stylesheet";
import type { createElementProps, Stylesheet } from "./types";

/** Turns a node of a renderer's `rows` into a React element. */
export function createElement({ node, stylesheet, style, useInlineStyles, key }: createElementProps): ReactNode {
  const { tagName, properties, children = [] } = node;
  if (node.type === "text" || !tagName) return node.value;
  const classes = (properties?.className ?? []) as string[];
  const themed = useInlineStyles ? inlinePropsOf(stylesheet, classes) : undefined;
  const hasOwnStyle = properties?.style ?? style;
  const props = {
    key,
    ...properties,
    className: themed ? themed.className : createClassNameString(classes) || undefined,
    style: hasOwnStyle ? { ...themed?.style, ...properties?.style, ...style } : themed?.style,
  };
  const isText = children.length === 1 && children[0]?.type === "text";
  const content = isText ? children[0]?.value : createChildren(stylesheet, useInlineStyles)(children);
  // A void element, such as a `br` that a renderer adds, must have no children at all.
  return createReactElement(tagName, props, children.length > 0 ? content : undefined);
}

// The original exports these three from `dist/*/create-element`.

export const createChildren =
  (stylesheet: Stylesheet, useInlineStyles: boolean) =>
  (nodes: rendererNode[]): ReactNode[] =>
    nodes.map((node, key) => createElement({ node, stylesheet, useInlineStyles, key }));

export const createClassNameString = (classes: readonly string[]): string => classes.join(" ");

export const createStyleObject = (
  classes: readonly string[],
  base: CSSProperties | undefined,
  stylesheet: Stylesheet,
): CSSProperties => ({ ...base, ...inlinePropsOf(stylesheet, classes).style });
