import type { Draw, OutputNode } from "@tintline/core/internal";
import { createElement, type ReactNode } from "react";
import { OwnNote } from "./own-note";

/** Lets core draw what every host has in common, with React's elements among the children. */
export const drawElement: Draw<ReactNode> = (tag, props, ...children) => createElement(tag, props, ...children);

/** Recurses only as deep as ranges may nest. */
export function toReact(node: OutputNode, index?: number): ReactNode {
  if (typeof node === "string") return node;
  const { props, children, line, key = index } = node;
  const Tag = node.tag as "span";
  if (node.hostChildren) {
    return (
      <OwnNote key={key} {...props}>
        {node.hostChildren as ReactNode}
      </OwnNote>
    );
  }
  const content = typeof children === "string" ? children || undefined : children.map(toReact);
  return line === undefined ? (
    <Tag key={key} {...props}>
      {content}
    </Tag>
  ) : (
    <Tag key={key} {...props} data-line={line}>
      {content}
    </Tag>
  );
}
