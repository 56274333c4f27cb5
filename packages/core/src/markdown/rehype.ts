import { toHastElement } from "../output/hast/hast";
import { type HtmlOptions, toElement } from "../output/to-element";
import { splitWords } from "../words";
import { withoutFinalBreak } from "../token";
import { fenceOptions, loadLanguage, type MarkdownOptions } from "./fence";

/** As much of a hast node as is read here. */
interface Node {
  type: string;
  tagName?: string;
  value?: unknown;
  properties?: Record<string, unknown>;
  children?: Node[];
  data?: object;
}

interface Found {
  pre: Node;
  code: string;
  options: HtmlOptions;
}

/** Visits nodes in document order, without recursion. */
function walk(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    visit(node);
    for (const child of node.children?.toReversed() ?? []) pending.push(child);
  }
}

const classesOf = (node: Node): string[] => splitWords([node.properties?.className ?? []].flat().join(" "));

function readBlock(pre: Node, options: MarkdownOptions): Found | undefined {
  if (pre.tagName !== "pre") return;
  const [element, ...others] = pre.children?.filter(({ type, value }) => type !== "text" || String(value).trim()) ?? [];
  // Code that holds elements has been highlighted or marked up already.
  if (element?.tagName !== "code" || others.length || element.children?.some(({ type }) => type !== "text")) return;

  const language = [...classesOf(element), ...classesOf(pre)].find((name) => name.startsWith("language-")) ?? "";
  const meta = (element.data as { meta?: unknown } | undefined)?.meta ?? element.properties?.metastring ?? "";
  const fence = fenceOptions(`${language.slice("language-".length)} ${String(meta)}`, options);
  const code = withoutFinalBreak(element.children?.map(({ value }) => value).join("") ?? "");
  return fence && { pre, code, options: fence };
}

/** Changes the node in place, so it keeps its position, and its own properties such as an `id`. */
function highlight({ pre, code, options }: Found): void {
  const block = toHastElement(toElement(code, options));
  const className = [...new Set([...classesOf(block), ...classesOf(pre)])];
  const style = [block.properties.style, pre.properties?.style].filter(Boolean).join(";");
  Object.assign(pre, block, {
    properties: {
      ...block.properties,
      ...pre.properties,
      ...(className.length && { className }),
      ...(style && { style }),
    },
  });
}

/**
 * A rehype plugin that highlights each `<pre><code>`. It is synchronous, as react-markdown needs,
 * unless a block's language has yet to be loaded by the registry.
 */
export function rehypeTintline(options?: MarkdownOptions | null): (tree: Node) => Promise<undefined> | undefined {
  return (tree) => {
    const blocks: Found[] = [];
    walk(tree, (node) => {
      const block = readBlock(node, options ?? {});
      if (block) blocks.push(block);
    });
    const finish = (): undefined => void blocks.forEach(highlight);
    const loads = blocks.flatMap((block) => loadLanguage(block.options) ?? []);
    return loads.length ? Promise.all(loads).then(finish) : finish();
  };
}
