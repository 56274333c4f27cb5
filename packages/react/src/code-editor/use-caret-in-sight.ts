import * as React from "react";

/** Where the character at a column of a highlighted line is drawn. The line's break is its last character. */
function rectAt(line: Element, column: number): DOMRect {
  const walker = line.ownerDocument.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  const range = line.ownerDocument.createRange();
  for (let text; (text = walker.nextNode() as Text | null);) {
    const isLineNumber = text.parentElement?.hasAttribute("aria-hidden");
    if (isLineNumber) continue;
    if (column < text.length) {
      range.setStart(text, column);
      range.setEnd(text, column + 1);
      break;
    }
    column -= text.length;
  }
  // jsdom has no layout.
  return range.getClientRects?.()[0] ?? line.getBoundingClientRect();
}

/** Scrolls the box, and whatever holds it, until the caret is in sight. */
function revealCaret(textarea: HTMLTextAreaElement, classPrefix: string): void {
  const { value, selectionStart, selectionEnd, parentElement: sheet } = textarea;
  if (!sheet || selectionStart !== selectionEnd || !textarea.matches(":focus")) return;
  const before = value.slice(0, selectionEnd).split("\n");
  const line = sheet.getElementsByClassName(`${classPrefix}token-line`)[before.length - 1];
  if (!line) return;
  const caret = rectAt(line, (before.at(-1) as string).length);
  const origin = sheet.getBoundingClientRect();
  // Only an element can be scrolled into view.
  const marker = sheet.appendChild(textarea.ownerDocument.createElement("span"));
  Object.assign(marker.style, {
    position: "absolute",
    top: `${caret.top - origin.top}px`,
    left: `${caret.left - origin.left}px`,
    width: "1px",
    height: `${caret.height}px`,
  });
  marker.scrollIntoView?.({ block: "nearest", inline: "nearest", behavior: "instant" });
  marker.remove();
}

/** The browser follows the caret for these. For other changes it does not, or does before the text has grown. */
const isPlainKey = ({ isTrusted, inputType, data }: InputEvent): boolean =>
  isTrusted && (inputType === "insertText" ? data?.length === 1 : inputType === "deleteContentBackward");

/** Keeps the caret in sight as the user edits. */
export function useCaretInSight(ref: React.RefObject<HTMLTextAreaElement | null>, classPrefix: string): void {
  React.useEffect(() => {
    const textarea = ref.current as HTMLTextAreaElement;
    let frame = 0;
    function onInput(event: Event): void {
      if (isPlainKey(event as InputEvent)) return;
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => revealCaret(textarea, classPrefix));
    }
    // The textarea is as large as its text. Were it ever to scroll, the two would part.
    const onScroll = (): void => textarea.scrollTo(0, 0);
    textarea.addEventListener("input", onInput);
    textarea.addEventListener("scroll", onScroll);
    return () => {
      cancelAnimationFrame(frame);
      textarea.removeEventListener("input", onInput);
      textarea.removeEventListener("scroll", onScroll);
    };
  }, [ref, classPrefix]);
}
