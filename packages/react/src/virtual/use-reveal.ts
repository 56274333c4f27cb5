import type { Virtualizer } from "@tanstack/react-virtual";
import { useEffect } from "react";
import { REVEAL_EVENT } from "../sight/reveal-event";
import { PAGE_LINES } from "./paged-document";

/** Scrolls to the page of a line that `scrollToLine` asks for. That then finds the line, and does the rest. */
export function useReveal(
  element: HTMLElement | null,
  virtualizer: Virtualizer<HTMLElement, Element>,
  startLine: number,
): void {
  useEffect(() => {
    function onReveal(event: Event): void {
      const page = Math.floor(((event as CustomEvent<number>).detail - startLine) / PAGE_LINES);
      // `scrollToIndex` would go on correcting the position towards the page, and so undo the scroll to the line.
      const top = virtualizer.measurementsCache[page]?.start;
      if (top !== undefined) element?.parentElement?.scrollTo({ top, behavior: "instant" });
    }
    element?.addEventListener(REVEAL_EVENT, onReveal);
    return () => element?.removeEventListener(REVEAL_EVENT, onReveal);
  }, [element, virtualizer, startLine]);
}
