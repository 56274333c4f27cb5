// A parser makes a block of an opening fence whose line is still arriving, so half of a name would show in the title bar.
import * as React from "react";
import { isServerComponent } from "../highlight/server-component";
import { LONGEST_WAIT } from "./half-closer";
import type { Fence } from "./read-fence";

const subscribe = (): (() => void) => () => {};

/** Whether `info` came on a server, or has stayed unchanged for long. Only `isInDoubt` starts the clock. */
function useHasSettled(info: string | undefined, isInDoubt: boolean): boolean {
  const fromServer = React.useSyncExternalStore(
    subscribe,
    () => undefined,
    () => info,
  );
  const [settled, setSettled] = React.useState(fromServer);
  React.useEffect(() => {
    if (!isInDoubt) return;
    const timer = setTimeout(() => setSettled(info), LONGEST_WAIT);
    return () => clearTimeout(timer);
  }, [info, isInDoubt]);
  return info === settled;
}

/** Whether the fence's opening line may be unfinished, so that its info string is not yet to be read. */
export function useIsOpening(fence: Fence | undefined): boolean {
  const isEmpty = fence?.code === "";
  const position = fence?.position;
  const useSettled = isServerComponent() ? () => true : useHasSettled;
  // Streamdown passes no positions. There the info string waits for the first character of code, or for a while.
  const hasSettled = useSettled(fence?.info, isEmpty && !position);
  return isEmpty && (position ? position.end.line === position.start.line : !hasSettled);
}
