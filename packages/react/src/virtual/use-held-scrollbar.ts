import { useEffect, useState } from "react";

/** In pixels. An overlay scrollbar takes no room, and lies within this of the edge. */
const OVERLAY_WIDTH = 20;

/**
 * Whether the mouse holds the vertical scrollbar. The content must keep its height meanwhile: at each change Chromium
 * drops a step of the drag, and the thumb falls behind the pointer.
 *
 * @param onReleaseAtEnd Called if the thumb is let go at the bottom.
 */
export function useHeldScrollbar(scroller: HTMLElement | null | undefined, onReleaseAtEnd: () => void): boolean {
  const [isHeld, setIsHeld] = useState(false);
  useEffect(() => {
    if (!scroller) return;
    const onPress = ({ target, offsetX }: MouseEvent): void =>
      setIsHeld(target === scroller && offsetX >= scroller.clientWidth - OVERLAY_WIDTH);
    scroller.addEventListener("mousedown", onPress);
    return () => scroller.removeEventListener("mousedown", onPress);
  }, [scroller]);

  useEffect(() => {
    if (!scroller || !isHeld) return;
    const listening = new AbortController();
    const onRelease = ({ buttons }: MouseEvent): void => {
      if (buttons !== 0) return;
      listening.abort();
      setIsHeld(false);
      if (isAtEnd(scroller)) onReleaseAtEnd();
    };
    // A scrollbar may keep the release to itself, and then the next move tells.
    for (const type of ["mouseup", "mousemove"] as const) {
      scroller.ownerDocument.addEventListener(type, onRelease, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [scroller, isHeld, onReleaseAtEnd]);
  return isHeld;
}

export const isAtEnd = ({ scrollTop, scrollHeight, clientHeight }: HTMLElement): boolean =>
  scrollTop > 0 && scrollTop >= scrollHeight - clientHeight - 1;
