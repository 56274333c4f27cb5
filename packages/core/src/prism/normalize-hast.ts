import type { Token } from "../token";
import { splitWords } from "../words";
import { highlightJsTypes } from "./highlight-js-types";
import { normalizeTokens, type PrismStream } from "./normalize-tokens";

/** Any node of `@types/hast` fits. */
export interface HastNode {
  type: string;
  value?: string;
  tagName?: string;
  properties?: { className?: unknown };
  children?: readonly HastNode[];
}

function typesOf({ tagName, properties }: HastNode, inTag: boolean): string[] {
  // The classes of the block's own elements are no token types.
  if (tagName === "pre" || tagName === "code") return [];
  const classes = splitWords([properties?.className ?? []].flat().join(" "));
  if (classes[0]?.startsWith("hljs-")) return splitWords(highlightJsTypes(classes, inTag));
  return classes[0] === "token" ? classes.slice(1) : classes;
}

/** Turns a hast tree from refractor or lowlight into lines of flat tokens. Lowlight's classes become Prism's types. */
export function normalizeHast(tree: HastNode | readonly HastNode[]): Token[][] {
  const stream: PrismStream[] = [];
  const pending: [nodes: readonly HastNode[], content: PrismStream[], inTag: boolean][] = [
    [[tree].flat(), stream, false],
  ];
  for (let next; (next = pending.pop());) {
    const [nodes, siblings, inTag] = next;
    for (const node of nodes) {
      if (typeof node?.type !== "string")
        throw new TypeError("Tintline: normalizeHast takes a hast node or an array of them.");
      if (node.type === "text") siblings.push(node.value ?? "");
      if (!node.children) continue;
      const content: PrismStream[] = [];
      const [type, ...aliases] = typesOf(node, inTag);
      siblings.push(type ? { type, alias: aliases[1] ? aliases : aliases[0], content } : content);
      pending.push([node.children, content, type === "tag"]);
    }
  }
  return normalizeTokens(stream);
}
