/** One end of a selection. In a line, it is also known by the text before it, which outlives the line's nodes. */
interface End {
  node: Node;
  offset: number;
  line?: Element;
  before?: string;
}

export type SavedSelection = [anchor: End, focus: End];

function textsOf(line: Element): Text[] {
  const texts: Text[] = [];
  const walker = line.ownerDocument.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts;
}

function saveEnd(root: Element, node: Node, offset: number): End {
  const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement;
  const line = element?.closest("[class*=token-line],[role=note]");
  // A note's elements are the app's, and moving the selection would take the caret out of a field there.
  if (!line || line.matches("[role=note]") || !root.contains(line)) return { node, offset };
  const range = root.ownerDocument.createRange();
  range.setStart(line, 0);
  range.setEnd(node, offset);
  return { node, offset, line, before: range.toString() };
}

function findEnd({ node, offset, line, before = "" }: End): [Node, number] | undefined {
  if (!line)
    return node.isConnected && offset <= ((node as Text).length ?? node.childNodes.length) ? [node, offset] : undefined;
  if (!line.isConnected || !line.textContent?.startsWith(before)) return;
  let left = before.length;
  for (const text of textsOf(line)) {
    if (left <= text.length) return [text, left];
    left -= text.length;
  }
  return [line, 0];
}

/** The selection, if it begins or ends in a line under `root`. */
export function saveSelection(root: Element): SavedSelection | undefined {
  const selection = root.ownerDocument.getSelection();
  if (!selection?.anchorNode || !selection.focusNode) return;
  const anchor = saveEnd(root, selection.anchorNode, selection.anchorOffset);
  const focus = saveEnd(root, selection.focusNode, selection.focusOffset);
  return anchor.line || focus.line ? [anchor, focus] : undefined;
}

/** Puts the selection back if an end has slipped, and the text up to it is still there. */
export function restoreSelection(root: Element, saved: SavedSelection): void {
  const now = saveSelection(root);
  if (now?.every(({ line, before }, at) => line === saved[at]?.line && before === saved[at]?.before)) return;
  const [anchor, focus] = saved.map(findEnd);
  if (anchor && focus) root.ownerDocument.getSelection()?.setBaseAndExtent(...anchor, ...focus);
}
