// Until a closing fence is whole, a parser takes it for a line of code, which would flash up and vanish again.
import { splitLines, withoutFinalBreak } from "@tintline/core/internal";
import * as React from "react";
import { isServerComponent } from "../highlight/server-component";
import type { Fence } from "./read-fence";

/** The start of a closing fence, or the indentation before one. */
const HALF_CLOSER = /^[ \t]{0,3}(?:`+|~+|[ \t])\n$/;

/** In milliseconds. A line that stays for so long is code after all. */
export const LONGEST_WAIT = 2000;

/** Whether to hold back the last line of `code`, which has yet to stay for long. Only `isInDoubt` starts the clock. */
function useIsFresh(code: string, isInDoubt: boolean, mayBeginInDoubt: boolean): boolean {
  const [settled, setSettled] = React.useState(mayBeginInDoubt ? undefined : code);
  React.useEffect(() => {
    if (!isInDoubt) return;
    const timer = setTimeout(() => setSettled(code), LONGEST_WAIT);
    return () => clearTimeout(timer);
  }, [code, isInDoubt]);
  return isInDoubt && code !== settled;
}

/** The fence's code. A last line that may be the start of its closing fence is held back for a while. */
export function useWithoutHalfCloser(fence: Fence | undefined): string {
  const { code = "", position } = fence ?? {};
  const before = code.slice(0, code.lastIndexOf("\n", code.length - 2) + 1);
  const last = code.slice(before.length);
  // The source of a block that is still open ends on its last line of code. Streamdown passes no positions, and there a
  // line is taken for code if it can close a backtick of the code.
  const isInDoubt =
    HALF_CLOSER.test(last) &&
    (position
      ? position.end.line - position.start.line === splitLines(withoutFinalBreak(code)).length
      : before.split("`").length % 2 === 1);
  // A block in a quote or a list ends with it, closed or not, and three marks are more often a heading's underline.
  const mayBeginInDoubt = isInDoubt && position?.start.column === 1 && last.trim().length < 3;
  const useFreshness = isServerComponent() ? () => false : useIsFresh;
  return useFreshness(code, isInDoubt, mayBeginInDoubt) ? before : code;
}
