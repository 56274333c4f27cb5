// A text that is still arriving cannot simply be compared: the old lines that it has not reached would count as
// deleted, and each new line could change how the earlier ones match. So lines settle from the top, for good.
import type { DiffLine, Hunk, Side } from "./change";
import { compareLines } from "./compare-lines";

/** A brace or a blank line matches anywhere. Lines in a row with this much text mark a true place. */
const ANCHOR_LENGTH = 24;

/** New lines wait until it is known what they replace, which goes above them. More than this many do not wait. */
export const MOST_WAITING_LINES = 12;

/** With no more old lines than this to spare, a text that is not said to be streaming may well be complete. */
const MOST_SPARE_LINES = 3;

/** The index of a side's next line. Settled lines always end in an unchanged one. */
const nextOn = (side: Side, settled: DiffLine[]): number => (settled.at(-1)?.[side] ?? -1) + 1;

/** Adds to the settled lines all up to the last match that goes on from them, or is an anchor. `after` has whole lines only. */
export function settle(settled: DiffLine[], before: string[], after: string[]): DiffLine[] {
  const fresh = compareLines(before, after, nextOn("before", settled), nextOn("after", settled));
  let certain = 0;
  let matchedLength = ANCHOR_LENGTH;
  fresh.forEach((line, at) => {
    // Capped, because a long line by itself may be one that a file repeats.
    const length = Math.min((after[line.after ?? 0] ?? "").trim().length, ANCHOR_LENGTH - 1);
    matchedLength = line.kind === "unchanged" ? matchedLength + length : 0;
    if (matchedLength >= ANCHOR_LENGTH) certain = at + 1;
  });
  return settled.concat(fresh.slice(0, certain));
}

/**
 * What to show of a text that grows, or nothing if it is better taken as complete.
 *
 * @param isStreaming Whether more is known to come. If that is only likely, the change must be whole without it.
 */
export function linesSoFar(
  settled: DiffLine[],
  before: string[],
  after: string[],
  isStreaming?: boolean,
): Pick<Hunk, "lines" | "unsettled"> | undefined {
  const unreached = compareLines(before, [], nextOn("before", settled));
  const waiting = compareLines([], after, 0, nextOn("after", settled));
  if (!isStreaming && unreached.length <= waiting.length + MOST_SPARE_LINES) return undefined;
  const isOverdue = unreached.length === 0 || waiting.length > MOST_WAITING_LINES;
  return {
    lines: settled.concat(isOverdue ? waiting : []),
    unsettled: isStreaming ? [] : unreached.concat(isOverdue ? [] : waiting),
  };
}
