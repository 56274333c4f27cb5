import * as React from "react";
import { fromFragment, type LineSelection, toFragment } from "./line-selection";
import { seek } from "./scroll-to-line";

/** In milliseconds. Safari throws at over 100 changes of the address in 10 seconds, which a drag would make. */
const WRITE_DELAY = 100;

/** Keeps a selection in the address, after `prefix`. Without one it does nothing. `select` must be stable. */
export function useHash(
  prefix: string | undefined,
  root: Element | null,
  value: LineSelection | null,
  select: (value: LineSelection | null) => void,
): void {
  const fragment = toFragment(value);
  const written = React.useRef(fragment);
  /** A linked line that the block has yet to show, as while its code is fetched. */
  const [awaited, setAwaited] = React.useState<LineSelection | null>(null);

  // eslint-disable-next-line react-hooks/exhaustive-deps -- Any render may bring the line.
  React.useEffect(() => {
    if (root && awaited && seek(root, { ...awaited, line: awaited.start })) setAwaited(null);
  });

  React.useEffect(() => {
    if (prefix === undefined) return;
    const follow = (event?: Event): void => {
      const linked = fromFragment(location.hash.slice(1), prefix);
      setAwaited(linked);
      // An address without lines leaves `defaultValue` alone.
      if (linked || event) select(linked);
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [prefix, select]);

  React.useEffect(() => {
    if (prefix === undefined || written.current === fragment) return;
    written.current = fragment;
    const timer = setTimeout(() => {
      if (toFragment(fromFragment(location.hash.slice(1), prefix)) === fragment) return;
      const address = new URL(location.href);
      address.hash = fragment && encodeURI(prefix + fragment);
      history.replaceState(history.state, "", address);
    }, WRITE_DELAY);
    return () => clearTimeout(timer);
  }, [prefix, fragment]);
}
