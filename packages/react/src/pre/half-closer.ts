// Until a closing fence is whole, a parser takes it for a line of code, which would flash up and vanish again.
import { splitLines, withoutFinalBreak } from "@tintline/core/internal";
import * as React from "react";
import { isServerComponent } from "../highlight/server-component";
import type { Fence } from "./read-fence";

/** The start of a closing fence, or the indentation before one. */
const HALF_CLOSER = /^[ \t]{0,3}(?:`+|~+|[ \t])\n$/;

/** In milliseconds. A line that stays for so long is code after all. */
export const LONGEST_WAIT = 2000;

/** Whether `code` came after the first render and has yet to stay for long. Only `isInDoubt` starts the clock. */
function useIsFresh(code: string, isInDoubt: boolean): boolean {
  const [settled, setSettled] = React.useState(code);
  React.useEffect(() => {
    if (!isInDoubt) return;
    const timer = setTimeout(() => setSettled(code), LONGEST_WAIT);
    return () => clearTimeout(timer);
  }, [code, isInDoubt]);
  return isInDoubt && code !== settled;
}

/** The fence's code, without a last line that is only the start of its closing fence. */
export function useWithoutHalfCloser(fence: Fence | undefined): string {
  const { code = "", position } = fence ?? {};
  const before = code.slice(0, code.lastIndexOf("\n", code.length - 2) + 1);
  const mayBeCloser = HALF_CLOSER.test(code.slice(before.length));
  // Streamdown passes no positions. There a line is held back for a while, unless it can close a backtick of the code.
  const isInDoubt = mayBeCloser && !position && before.split("`").length % 2 === 1;
  const useFreshness = isServerComponent() ? () => false : useIsFresh;
  const isFresh = useFreshness(code, isInDoubt);
  if (!mayBeCloser || !position) return isFresh ? before : code;
  // The source of a block that is still open ends on its last line of code.
  const isOpen = position.end.line - position.start.line === splitLines(withoutFinalBreak(code)).length;
  return isOpen ? before : code;
}
