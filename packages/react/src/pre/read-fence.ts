import { type HastLike, infoOf } from "@tintline/core/internal";
import { Children, isValidElement, type ReactElement, type ReactNode } from "react";

/** What a Markdown renderer gives the component for an element. `node` is the hast element, where it passes one. */
export interface HostProps {
  node?: HastLike;
  className?: string;
  children?: ReactNode;
}

/** A fenced or indented block, as a renderer passed it to `pre`. */
export interface Fence {
  element: ReactElement<HostProps>;
  info: string;
  code: string;
  /** Where it stands in the source. */
  position: HastLike["position"];
}

/** The text of children that hold nothing else. */
export function plainTextOf(children: ReactNode): string | undefined {
  const parts = Children.toArray(children);
  return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
}

const contentOf = (children: ReactNode): ReactNode[] =>
  Children.toArray(children).filter((child) => typeof child !== "string" || child.trim());

/** `undefined` if the `pre` holds anything but one `code` element with plain text. */
export function readFence({ node, children, ...own }: HostProps): Fence | undefined {
  const [element, ...others] = contentOf(children);
  if (!isValidElement<HostProps>(element) || others.length > 0) return;
  if (typeof element.type === "string" && element.type !== "code") return;

  const { node: passed, children: content, ...props } = element.props;
  const codeNode = passed ?? node?.children?.find(({ type }) => type === "element");
  if (codeNode && codeNode.tagName !== "code") return;
  const text = plainTextOf(content);
  if (text === undefined) return;
  return {
    element,
    info: infoOf({ properties: props }, codeNode, { properties: own }, node),
    code: text,
    position: node?.position ?? codeNode?.position,
  };
}

/** One child of a group. */
export interface Member {
  type: unknown;
  fence: Fence | undefined;
}

/** The children of `CodeTabs`, or of the `pre` that `remarkCodeGroups` puts around a group. */
export const readGroup = (children: ReactNode): Member[] =>
  contentOf(children).map((child) => {
    if (!isValidElement<HostProps>(child)) return { type: undefined, fence: undefined };
    const { type, props } = child;
    const isPre = (typeof type === "string" ? type : (props.node?.tagName ?? "pre")) === "pre";
    return { type, fence: isPre ? readFence(props) : undefined };
  });
