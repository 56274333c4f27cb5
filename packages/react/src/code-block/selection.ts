/** One end of a selection. Where its node may be replaced, it is also known by the text before it in what stays. */
interface End {
  node: Node;
  offset: number;
  /** Its line, or for plain text that waits for its colours the element around that. */
  holder?: Element;
  before?: string;
}

export type SavedSelection = [anchor: End, focus: End];

/** Line numbers are left out, since plain text has none. */
function textsOf(holder: Element): Text[] {
  const texts: Text[] = [];
  const walker = holder.ownerDocument.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    if (!walker.currentNode.parentElement?.matches("[class*=line-number]")) texts.push(walker.currentNode as Text);
  }
  return texts;
}

function saveEnd(root: Node, node: Node, offset: number): End {
  const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement;
  const holder = element?.closest("[data-plain]")?.parentElement ?? element?.closest("[class*=token-line],[role=note]");
  // A note's elements are the app's, and moving the selection would take the caret out of a field there.
  if (!holder || holder.matches("[role=note]") || !root.contains(holder)) return { node, offset };
  const range = holder.ownerDocument.createRange();
  range.setStart(holder, 0);
  range.setEnd(node, offset);
  const texts = textsOf(holder).filter((text) => range.intersectsNode(text));
  return {
    node,
    offset,
    holder,
    before: texts.map((text) => text.data.slice(0, text === node ? offset : undefined)).join(""),
  };
}

function findEnd({ node, offset, holder, before = "" }: End): [Node, number] | undefined {
  if (!holder)
    return node.isConnected && offset <= ((node as Text).length ?? node.childNodes.length) ? [node, offset] : undefined;
  const texts = textsOf(holder);
  const text = texts.map(({ data }) => data).join("");
  if (!holder.isConnected || !text.startsWith(before)) return;
  let left = before.length;
  for (const each of texts) {
    if (left <= each.length) return [each, left];
    left -= each.length;
  }
  return [holder, 0];
}

const selectionOf = (root: Node): Selection | null => (root.ownerDocument ?? (root as Document)).getSelection();

/** The selection, if it begins or ends in a line under `root`. */
export function saveSelection(root: Node): SavedSelection | undefined {
  const selection = selectionOf(root);
  if (!selection?.anchorNode || !selection.focusNode) return;
  const anchor = saveEnd(root, selection.anchorNode, selection.anchorOffset);
  const focus = saveEnd(root, selection.focusNode, selection.focusOffset);
  return anchor.holder || focus.holder ? [anchor, focus] : undefined;
}

/** Puts the selection back if an end has slipped, and the text up to it is still there. */
export function restoreSelection(root: Node, saved: SavedSelection): void {
  const now = saveSelection(root);
  if (now?.every(({ holder, before }, at) => holder === saved[at]?.holder && before === saved[at]?.before)) return;
  const [anchor, focus] = saved.map(findEnd);
  if (anchor && focus) selectionOf(root)?.setBaseAndExtent(...anchor, ...focus);
}

/** Keeps the selection through a change of a store, which React renders in a microtask. */
export function keepingSelection(root: Node, change: () => void): void {
  const saved = saveSelection(root);
  change();
  if (saved) queueMicrotask(() => restoreSelection(root, saved));
}
