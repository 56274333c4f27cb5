function pointAt(line: Element, column: number): [Node, number] {
  const walker = line.ownerDocument.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  let left = column;
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    const isLineNumber = text.parentElement?.hasAttribute("aria-hidden");
    if (isLineNumber) continue;
    if (left < text.length) return [text, left];
    left -= text.length;
  }
  return [line, line.childNodes.length];
}

/**
 * Where a stretch of one line of the textarea is drawn in the highlighted text, in pixels from the textarea's corner.
 * The line's break is its last character.
 */
export function placesOf(textarea: HTMLTextAreaElement, classPrefix: string, start: number, length: number): DOMRect[] {
  const before = textarea.value.slice(0, start).split("\n");
  const line = textarea.parentElement?.getElementsByClassName(`${classPrefix}token-line`)[before.length - 1];
  const range = textarea.ownerDocument.createRange();
  // jsdom has no layout.
  if (!line || !range.getClientRects) return [];
  const column = (before.at(-1) as string).length;
  range.setStart(...pointAt(line, column));
  range.setEnd(...pointAt(line, column + length));
  const boxes = Array.from(range.getClientRects());
  const origin = textarea.getBoundingClientRect();
  return (boxes.length > 0 ? boxes : [line.getBoundingClientRect()]).map(
    ({ x, y, width, height }) => new DOMRect(x - origin.x, y - origin.y, width, height),
  );
}
