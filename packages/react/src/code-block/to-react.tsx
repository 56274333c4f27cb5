import type { Draw, OutputNode } from "@tintline/core/internal";
import { createElement, type ReactNode } from "react";

/** Lets core draw what every host has in common, with React's elements among the children. */
export const drawElement: Draw<ReactNode> = (tag, props, ...children) => createElement(tag, props, ...children);

/** Recurses only as deep as ranges may nest. */
export function toReact(node: OutputNode, key?: number): ReactNode {
  if (typeof node === "string") return node;
  const { props, children } = node;
  const Tag = node.tag as "span";
  return (
    <Tag key={key} {...props}>
      {typeof children === "string" ? children || undefined : children.map(toReact)}
    </Tag>
  );
}
