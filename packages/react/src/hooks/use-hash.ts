import * as React from "react";
import { fromFragment, type LineSelection, placeIn, toFragment } from "./line-selection";
import { scrollToLine } from "./scroll-to-line";

/** In milliseconds. */
const WRITE_DELAY = 100;

function readHash(prefix: string): LineSelection | null {
  try {
    const fragment = decodeURIComponent(location.hash.slice(1));
    return fragment.startsWith(prefix) ? fromFragment(fragment.slice(prefix.length)) : null;
  } catch {
    // A malformed escape is no link of ours.
    return null;
  }
}

/** Keeps a selection in the address, after `prefix`. Without one it does nothing. */
export function useHash(
  prefix: string | undefined,
  root: Element | null,
  value: LineSelection | null,
  select: (value: LineSelection | null) => void,
): void {
  const fragment = toFragment(value);
  const written = React.useRef(fragment);
  const latest = React.useRef({ root, select });
  /** A linked line that the block does not have yet, as while its code is fetched. */
  const awaited = React.useRef<LineSelection | null>(null);

  const scrollToAwaited = React.useCallback(() => {
    const linked = awaited.current;
    if (linked && scrollToLine(latest.current.root, placeIn(linked, linked.start))) awaited.current = null;
  }, []);

  React.useEffect(() => {
    latest.current = { root, select };
    scrollToAwaited();
  });

  React.useEffect(() => {
    if (prefix === undefined) return;
    const follow = (event?: Event): void => {
      awaited.current = readHash(prefix);
      // An address without lines leaves `defaultValue` alone.
      if (awaited.current || event) latest.current.select(awaited.current);
      scrollToAwaited();
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [prefix, scrollToAwaited]);

  React.useEffect(() => {
    if (prefix === undefined || written.current === fragment) return;
    written.current = fragment;
    if (toFragment(readHash(prefix)) === fragment) return;
    awaited.current = null;
    const address = new URL(location.href);
    address.hash = fragment && (prefix + fragment).replaceAll("%", "%25");
    // Safari throws at over 100 changes in 10 seconds, which a drag would make.
    const timer = setTimeout(() => history.replaceState(history.state, "", address), WRITE_DELAY);
    return () => clearTimeout(timer);
  }, [prefix, fragment]);
}
