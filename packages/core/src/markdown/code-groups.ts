import { infoOfFence, isSnippet, keepMeta, leadingText, type MdastLike, splitAtMarkers } from "./mdast";
import { readItems } from "./meta-items";
import { type ConvertCommand, packageManagerFences } from "./package-managers";
import { walk } from "./walk";

const GROUP = "codeGroup";

const isWholeLine = (node: MdastLike, pattern: RegExp): boolean =>
  pattern.test(leadingText(node)) && node.children?.slice(1).every(({ type }) => type === "break") === true;

const isOpener = (node: MdastLike): boolean => isWholeLine(node, /^:{3,} *code-group$/);
const isCloser = (node: MdastLike): boolean => isWholeLine(node, /^:{3,}$/);

/** A snippet is a fence to be, if `remarkCodeFiles` runs later. */
const isFence = (node: MdastLike): boolean => node.type === "code" || isSnippet(node);

const hasTab = (node: MdastLike): boolean =>
  node.type === "code" && readItems(infoOfFence(node)).some(({ key }) => key === "tab");

/** How many nodes from `start` on pass the test. */
function countFrom(nodes: readonly MdastLike[], start: number, test: (node: MdastLike) => boolean): number {
  let end = start;
  while (end < nodes.length && test(nodes[end] as MdastLike)) end++;
  return end - start;
}

/** In hast a group is a `pre` of `pre`s. So it reaches `Pre`, outlives a sanitizer, and can be read if nothing draws it. */
function toGroup(fences: MdastLike[]): MdastLike {
  fences.forEach(keepMeta);
  const [start, end] = [fences[0]?.position?.start, fences.at(-1)?.position?.end];
  return { type: GROUP, data: { hName: "pre" }, children: fences, ...(start && end && { position: { start, end } }) };
}

function groupChildren(children: MdastLike[], convert: ConvertCommand): MdastLike[] {
  const nodes = children.some((child) => splitAtMarkers(child, isOpener).some(isOpener))
    ? children.flatMap((child) => splitAtMarkers(child, (line) => isOpener(line) || isCloser(line) || isSnippet(line)))
    : children;
  const grouped: MdastLike[] = [];

  /** What is no fence follows the tabs. */
  function addGroup(content: MdastLike[]): void {
    const fences = content.filter(isFence).flatMap((fence) => packageManagerFences(fence, convert) ?? fence);
    if (fences.length > 0) grouped.push(toGroup(fences));
    grouped.push(...content.filter((node) => !isFence(node)));
  }

  for (let at = 0; at < nodes.length;) {
    const node = nodes[at++] as MdastLike;
    if (isOpener(node)) {
      const inside = countFrom(nodes, at, (next) => !isCloser(next) && !isOpener(next));
      const after = nodes[at + inside];
      const isClosed = after !== undefined && isCloser(after);
      // A group that is still open, as in a stream, ends with its last fence.
      const count = isClosed ? inside : countFrom(nodes, at, isFence);
      addGroup(nodes.slice(at, at + count));
      at += count + Number(isClosed);
    } else if (node.type === "containerDirective" && node.name === "code-group") {
      addGroup(node.children ?? []);
    } else if (hasTab(node)) {
      const count = countFrom(nodes, at, hasTab);
      addGroup(nodes.slice(at - 1, at + count));
      at += count;
    } else {
      const fences = packageManagerFences(node, convert);
      grouped.push(fences ? toGroup(fences) : node);
    }
  }
  return grouped;
}

/** Gathers the fences that are tabs of one block. Core has no dependencies, so the caller brings `convert`. */
export function groupFences(tree: MdastLike, convert: ConvertCommand): undefined {
  walk(tree, (node) => {
    if (!node.children || node.type === GROUP || node.type === "paragraph") return false;
    if (node.name === "CodeTabs") {
      node.children = node.children.flatMap((child) => packageManagerFences(child, convert) ?? child);
      node.children.forEach(keepMeta);
      return false;
    }
    node.children = groupChildren(node.children, convert);
    return true;
  });
}
