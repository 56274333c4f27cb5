import type { OutputNode } from "@tintline/core/internal";
import type { ReactNode } from "react";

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
