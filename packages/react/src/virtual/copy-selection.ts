/** A virtual block, as copying sees it. */
export interface CopySource {
  /** The `code` element. */
  element: HTMLElement;
  /** The number shown beside the first line. */
  startLine: number;
  lineCount: number;
  /** The lines from the index `from` up to `to`, as they are shown, each with its line break. A dropped one is empty. */
  textsOf(from: number, to: number): string[];
}

type Point = [node: Node, offset: number];

/** How much of a line's text comes before a point in it. */
function columnOf(line: Element, point: Point): number {
  const range = new Range();
  range.setStart(line, 0);
  range.setEnd(...point);
  const before = range.cloneContents();
  for (const other of before.querySelectorAll("[aria-hidden],[role=note]")) other.remove();
  return before.textContent.length;
}

/** What a range holds of a block, or nothing if all of that is rendered, and so can be left to the browser. */
function selectedText({ element, startLine, lineCount, textsOf }: CopySource, range: Range): string | undefined {
  const start: Point = [range.startContainer, range.startOffset];
  const end: Point = [range.endContainer, range.endOffset];
  const rendered = [...element.querySelectorAll<HTMLElement>(":scope > * > [data-line]")].filter((line) =>
    range.intersectsNode(line),
  );
  const [first, last] = [rendered[0], rendered.at(-1)];
  if (!first || !last) return;
  const from = element.contains(start[0]) ? Number(first.dataset.line) - startLine : 0;
  const to = element.contains(end[0]) ? Number(last.dataset.line) - startLine + 1 : lineCount;
  if (to - from === rendered.length) return;
  const texts = textsOf(from, to);
  if (last.contains(end[0])) texts.push((texts.pop() as string).slice(0, columnOf(last, end)));
  return texts.join("").slice(first.contains(start[0]) ? columnOf(first, start) : 0);
}

/** The text between two points as the browser would copy it, which only a selection can tell. */
function textBetween(selection: Selection, from: Point, to: Point): string {
  selection.setBaseAndExtent(...from, ...to);
  return selection.toString();
}

function pointBeside(element: Element, isAfter: boolean): Point {
  const parent = element.parentNode as Node;
  return [parent, [...parent.childNodes].indexOf(element) + Number(isAfter)];
}

/** The whole selection as text, if it reaches over lines that are not rendered. */
export function wholeSelection(selection: Selection, blocks: Iterable<CopySource>): string | undefined {
  if (selection.isCollapsed) return;
  // Firefox cuts a selection into several ranges around what cannot be selected.
  const range = selection.getRangeAt(0).cloneRange();
  const { endContainer, endOffset } = selection.getRangeAt(selection.rangeCount - 1);
  range.setEnd(endContainer, endOffset);
  const filled = [...blocks]
    .map((block) => ({ element: block.element, text: selectedText(block, range) }))
    .filter(({ text }) => text !== undefined)
    .sort((a, b) => (a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  if (filled.length === 0) return;

  const start: Point = [range.startContainer, range.startOffset];
  const end: Point = [endContainer, endOffset];
  const [only] = filled;
  if (only?.element.contains(range.commonAncestorContainer)) return only.text;

  const pieces: (string | undefined)[] = [];
  let at: Point | undefined = start;
  for (const { element, text } of filled) {
    if (at && !element.contains(at[0])) {
      pieces.push(textBetween(selection, at, pointBeside(element, false)).trimEnd());
    }
    pieces.push(text);
    at = element.contains(endContainer) ? undefined : pointBeside(element, true);
  }
  if (at) pieces.push(textBetween(selection, at, end).replace(/^\n+/, ""));
  selection.setBaseAndExtent(...start, ...end);
  return pieces.filter(Boolean).join("\n");
}
