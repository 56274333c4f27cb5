import type { Token } from "@tintline/core";

/** The index of a line, and of a token in it. */
export type Place = readonly [line: number, token: number];

const linesIn = (editor: Element): Element[] => [...editor.getElementsByClassName("token-line")];

/** Where each token of a line is drawn. An element may hold several tokens, so they are found by their text. */
function rangesIn(line: Element, tokens: Token[]): Range[] {
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT, (text) =>
    text.parentElement?.hasAttribute("aria-hidden") ? NodeFilter.FILTER_SKIP : NodeFilter.FILTER_ACCEPT,
  );
  let text = walker.nextNode() as Text;
  let offset = 0;
  return tokens.map(({ content }) => {
    const range = new Range();
    range.setStart(text, offset);
    offset += content.length;
    while (offset > text.length && walker.nextNode()) {
      offset -= text.length;
      text = walker.currentNode as Text;
    }
    range.setEnd(text, (offset = Math.min(offset, text.length)));
    return range;
  });
}

export function rangeOf(editor: Element, lines: Token[][], [line, token]: Place): Range | undefined {
  const element = linesIn(editor)[line];
  return element && rangesIn(element, lines[line] ?? [])[token];
}

/** The textarea lies over the tokens and takes every event, so the one under the pointer is found by measuring. */
export function placeAtPoint(editor: Element, lines: Token[][], x: number, y: number): Place | undefined {
  const elements = linesIn(editor);
  let [line, end] = [0, elements.length - 1];
  while (line < end) {
    const middle = (line + end) >> 1;
    if ((elements[middle] as Element).getBoundingClientRect().bottom <= y) line = middle + 1;
    else end = middle;
  }
  const element = elements[line];
  const holdsPoint = ({ left, right, top, bottom }: DOMRect): boolean =>
    left <= x && x < right && top <= y && y <= bottom;
  const token = element
    ? rangesIn(element, lines[line] ?? []).findIndex((range) => [...range.getClientRects()].some(holdsPoint))
    : -1;
  return token < 0 ? undefined : [line, token];
}

/** The token after the caret, or at the end of a line the one before it. */
export function placeAtCaret(lines: Token[][], code: string, caret: number): Place {
  const before = code.slice(0, caret).split("\n");
  const tokens = lines[before.length - 1] ?? [];
  let column = (before.at(-1) as string).length;
  const token = tokens.findIndex(({ content }) => (column -= content.length) < 0);
  return [before.length - 1, token < 0 ? tokens.length - 1 : token];
}
