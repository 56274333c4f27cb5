"use client";
import type { Properties } from "@tintline/core";
import * as React from "react";

interface Props {
  isEager: boolean;
  /** Whether these are the first rows of a fold, which must be ready when it opens. */
  opensFold: boolean;
  /** Of the element around the stand-in, which must have a box. */
  box: Properties;
  standIn: React.ReactNode;
  children: React.ReactNode;
}

/** `scrollMargin` does within a box that scrolls what `rootMargin` does on the page. */
const NEAR = { rootMargin: "100% 0px", scrollMargin: "600px 0px" };

/** Shows a cheap stand-in until the reader comes near it, and its children from then on. */
export function WhenNear({ isEager, opensFold, box, standIn, children }: Props): React.ReactNode {
  const [wasNear, setWasNear] = React.useState(isEager);
  const ref = React.useRef<HTMLElement>(null);
  const isShown = isEager || wasNear;

  React.useEffect(() => {
    const element = ref.current;
    if (isShown || !element) return;
    const show = (): void => setWasNear(true);
    // An observer reports only after the stand-in has been painted.
    const summary = opensFold ? element.previousElementSibling : null;
    summary?.addEventListener("click", show);
    // jsdom has none.
    const observer =
      "IntersectionObserver" in globalThis
        ? new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && show(), NEAR)
        : undefined;
    observer?.observe(element);
    return () => {
      summary?.removeEventListener("click", show);
      observer?.disconnect();
    };
  }, [isShown, opensFold]);

  return isShown ? (
    children
  ) : (
    <span {...box} ref={ref}>
      {standIn}
    </span>
  );
}
