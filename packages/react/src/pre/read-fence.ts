import { type HastLike, infoOf, withoutFinalBreak } from "@tintline/core/internal";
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
}

/** The text of children that hold nothing else. */
export function plainTextOf(children: ReactNode): string | undefined {
  const parts = Children.toArray(children);
  return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
}

/** The start of a closing fence, or the indentation before one. */
const HALF_CLOSER = /(?:^|(?<=\n))[ \t]{0,3}(?:`+|~+|[ \t])\n$/;

/**
 * Until a closing fence is whole, a parser takes it for a line of code. A block whose source ends on its last line of
 * code is still open, so there such a line is held back; in a closed block it is code, such as a template's backtick.
 */
function withoutHalfCloser(code: string, position: HastLike["position"]): string {
  const closer = position && HALF_CLOSER.exec(code.slice(-100));
  if (!closer) return code;
  const lineCount = withoutFinalBreak(code).split("\n").length;
  return position.end.line - position.start.line === lineCount ? code.slice(0, -closer[0].length) : code;
}

/** `undefined` if the `pre` holds anything but one `code` element with plain text. */
export function readFence({ node, children, ...own }: HostProps): Fence | undefined {
  const [element, ...others] = Children.toArray(children).filter((child) => typeof child !== "string" || child.trim());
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
    code: withoutHalfCloser(text, node?.position ?? codeNode?.position),
  };
}
