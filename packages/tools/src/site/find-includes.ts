import { type DefaultTreeAdapterTypes as Tree, parse, parseFragment } from "parse5";

export const TAG = "tintline-include";

/** Where an include element stands in a page. */
export interface Include {
  line: number;
  start: number;
  startTagEnd: number;
  /** `undefined` if it is never closed. */
  end?: number;
}

export function findIncludes(html: string): Include[] {
  if (!new RegExp(`<${TAG}`, "i").test(html)) return [];
  const includes: Include[] = [];
  const nodes: Tree.Node[] = [parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false })];
  for (const node of nodes) {
    const { startTag, endTag } = (node.nodeName === TAG && (node as Tree.Element).sourceCodeLocation) || {};
    if (startTag) {
      // HTML ignores the slash of `<tintline-include />`, and puts all that follows inside. Its writer did not mean that.
      const closesItself = html.startsWith("/>", startTag.endOffset - 2);
      const end = (closesItself ? startTag : endTag)?.endOffset;
      includes.push({ line: startTag.startLine, start: startTag.startOffset, startTagEnd: startTag.endOffset, end });
    }
    if ("content" in node) nodes.push(node.content);
    if ("childNodes" in node) for (const child of node.childNodes) nodes.push(child);
  }
  // One that stands in the content of another goes with it.
  const outermost: Include[] = [];
  for (const include of includes.sort((a, b) => a.start - b.start)) {
    if (include.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(include);
  }
  return outermost;
}

export function attributesOf(startTag: string): Map<string, string> {
  const [element] = parseFragment(startTag).childNodes as Tree.Element[];
  return new Map(element?.attrs.map(({ name, value }) => [name, value]));
}
