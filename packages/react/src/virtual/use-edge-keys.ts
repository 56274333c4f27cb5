import type { Virtualizer } from "@tanstack/react-virtual";
import { useEffect } from "react";

function edgeOf({ key, metaKey, shiftKey, altKey }: KeyboardEvent): "start" | "end" | undefined {
  if (shiftKey || altKey) return undefined;
  // A Mac also goes there with Command and an arrow.
  if (key === "Home" || (metaKey && key === "ArrowUp")) return "start";
  if (key === "End" || (metaKey && key === "ArrowDown")) return "end";
  return undefined;
}

/**
 * Jumps to either end at a key. The browser would glide there, and stop short: wrapped pages on the way turn out
 * taller than estimated, and each correction of the scroll position moves the goal or ends the glide.
 */
export function useEdgeKeys(
  scroller: HTMLElement | null | undefined,
  virtualizer: Virtualizer<HTMLElement, Element>,
): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const edge = edgeOf(event);
      if (!edge || event.target !== scroller) return;
      event.preventDefault();
      if (edge === "start") virtualizer.scrollToOffset(0);
      else virtualizer.scrollToIndex(virtualizer.options.count - 1, { align: "end" });
    }
    scroller?.addEventListener("keydown", onKeyDown);
    return () => scroller?.removeEventListener("keydown", onKeyDown);
  }, [scroller, virtualizer]);
}
