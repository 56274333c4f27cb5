import * as React from "react";
import { placesOf } from "./text-places";

/** In pixels, around the composed text: room for the caret, and for the input method's underline. */
const MARGIN = 2;

const AROUND = ["1px 1px", "1px -1px", "-1px 1px", "-1px -1px", "1px 0", "-1px 0", "0 1px", "0 -1px"];

const maskLayer = ({ x, y, width, height }: DOMRect): string =>
  `linear-gradient(#000 0 0) ${x}px ${y - MARGIN}px/${width + MARGIN}px ${height + 2 * MARGIN}px no-repeat`;

/** Shows the textarea's own text where `composed` is, and nothing of it elsewhere. Returns the way to undo that. */
function showComposed(textarea: HTMLTextAreaElement, classPrefix: string, composed: string): (() => void) | undefined {
  const { value, selectionEnd, style } = textarea;
  // No event says where the text is, but the caret is in it.
  const start = value.indexOf(composed, selectionEnd - composed.length);
  if (!composed || start < 0) return;
  const { backgroundColor } = getComputedStyle(textarea.closest("pre") as Element);
  const shown = {
    webkitMask: placesOf(textarea, classPrefix, start, composed.length).map(maskLayer).join(),
    webkitTextFillColor: "currentcolor",
    // It covers the highlighted copy, which may be in another face.
    backgroundColor,
    // An outline keeps light text legible on the pale box that some input methods paint.
    textShadow: AROUND.map((offset) => `${offset} 1px ${backgroundColor}`).join(),
  };
  const { webkitMask, webkitTextFillColor, textShadow } = style;
  const hidden = { webkitMask, webkitTextFillColor, textShadow, backgroundColor: style.backgroundColor };
  Object.assign(style, shown);
  return () => void Object.assign(style, hidden);
}

/**
 * An input method paints its marks in the textarea: a box that hides the highlighted text, or an underline in the
 * colour of the unseen one. So while it composes, that stretch of the textarea is shown as any field would show it.
 */
export function useComposition(ref: React.RefObject<HTMLTextAreaElement | null>, classPrefix: string): void {
  React.useEffect(() => {
    const textarea = ref.current;
    if (!textarea) return;
    let frame = 0;
    let hide: (() => void) | undefined;
    const end = (): void => {
      cancelAnimationFrame(frame);
      hide?.();
      hide = undefined;
    };
    const update = ({ data }: CompositionEvent): void => {
      end();
      // By then the highlighted text has the change.
      frame = requestAnimationFrame(() => {
        hide = showComposed(textarea, classPrefix, data);
      });
    };
    textarea.addEventListener("compositionupdate", update);
    textarea.addEventListener("compositionend", end);
    return () => {
      end();
      textarea.removeEventListener("compositionupdate", update);
      textarea.removeEventListener("compositionend", end);
    };
  }, [ref, classPrefix]);
}
