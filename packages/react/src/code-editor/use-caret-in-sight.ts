import * as React from "react";
import { placesOf } from "./text-places";

/** Browsers follow the caret for these. For other changes they do not, or do before the text has grown. */
const isPlainKey = ({ isTrusted, inputType, data }: InputEvent): boolean =>
  isTrusted && (inputType === "insertText" ? data?.length === 1 : inputType === "deleteContentBackward");

function isPastRightEdge(textarea: HTMLTextAreaElement, caret: DOMRect): boolean {
  const box = textarea.closest("pre") as HTMLElement;
  return textarea.getBoundingClientRect().x + caret.x >= box.getBoundingClientRect().x + box.clientWidth;
}

/** Scrolls the box, and whatever holds it, until the caret is in sight. */
function revealCaret(textarea: HTMLTextAreaElement, classPrefix: string, change: InputEvent): void {
  const { selectionStart, selectionEnd, parentElement: sheet } = textarea;
  if (!sheet || selectionStart !== selectionEnd || !textarea.matches(":focus")) return;
  const [caret] = placesOf(textarea, classPrefix, selectionEnd, 1);
  // Even after a plain key, WebKit stops at the width that the text had before it.
  if (!caret || (isPlainKey(change) && !isPastRightEdge(textarea, caret))) return;
  // Only an element can be scrolled into view.
  const marker = sheet.appendChild(textarea.ownerDocument.createElement("span"));
  Object.assign(marker.style, {
    position: "absolute",
    top: `${caret.y}px`,
    left: `${textarea.offsetLeft + caret.x}px`,
    width: "1px",
    height: `${caret.height}px`,
  });
  marker.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  marker.remove();
}

/** Keeps the caret in sight as the user edits. */
export function useCaretInSight(ref: React.RefObject<HTMLTextAreaElement | null>, classPrefix: string): void {
  React.useEffect(() => {
    const textarea = ref.current;
    // react-test-renderer has no elements.
    if (!textarea) return;
    let frame = 0;
    const onInput = (event: Event): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => revealCaret(textarea, classPrefix, event as InputEvent));
    };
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
