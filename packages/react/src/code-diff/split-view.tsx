"use client";
import type { Properties } from "@tintline/core";
import * as React from "react";

/** In pixels. With less, each side would wrap after about twenty characters. */
const LEAST_WIDTH = 560;

interface Props {
  box: Properties;
  /** What is shown where two sides do not fit. */
  unified: React.ReactNode;
  children: React.ReactNode;
}

/** Lets a selection take only the side on which it begins, through the variables that hold each side's `user-select`. */
function chooseSide({ currentTarget: box, clientX, button, shiftKey }: React.PointerEvent<HTMLElement>): void {
  // These go on with the selection that there is.
  if (button !== 0 || shiftKey) return;
  const { left, width } = box.getBoundingClientRect();
  const [side, other] = clientX < left + width / 2 ? ["before", "after"] : ["after", "before"];
  const { style } = box;
  // The other side's selection spans this side's rows too, and a press within it would drag it away.
  if (style.getPropertyValue(`--code-diff-${other}`) === "text") getSelection()?.empty();
  style.setProperty(`--code-diff-${side}`, "text");
  style.setProperty(`--code-diff-${other}`, "none");
}

/** Holds the rows of a split view. */
export function SplitView({ box, unified, children }: Props): React.ReactElement {
  const [isNarrow, setIsNarrow] = React.useState(false);
  const observer = React.useRef<ResizeObserver>(undefined);

  // A ref is set before the first paint, and unlike a layout effect it raises no warning on React 18's server.
  const watch = React.useCallback((element: HTMLElement | null) => {
    observer.current?.disconnect();
    if (!element || !("ResizeObserver" in globalThis)) return;
    const measure = (): void => {
      // A hidden block has no width.
      if (element.offsetWidth > 0) setIsNarrow(element.offsetWidth < LEAST_WIDTH);
    };
    measure();
    observer.current = new ResizeObserver(measure);
    observer.current.observe(element);
  }, []);

  return (
    <span {...box} ref={watch} onPointerDown={chooseSide}>
      {isNarrow ? unified : children}
    </span>
  );
}
