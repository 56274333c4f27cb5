// A text that is still arriving cannot simply be compared: the old lines that it has not reached would count as
// deleted, and each new line could change how the earlier ones match. So lines settle from the top, for good.
import type { DiffLine, Hunk } from "./change";
import { compareLines, compareSides, type Side, withEndings } from "./compare-lines";

/** A brace or a blank line matches anywhere. This many lines in a row, with this much text, mark a true place. */
const ANCHOR_LINES = 2;
const ANCHOR_LENGTH = 16;

/** New lines wait until it is known what they replace, which goes above them. More than this many do not wait. */
export const MOST_WAITING_LINES = 12;

/** With no more old lines than this to spare, a text that is not said to be streaming may well be complete. */
const MOST_SPARE_LINES = 3;

/** How many of the lines are certain: all up to the last match that continues the settled ones, or is an anchor. */
function countCertain(lines: DiffLine[], texts: string[]): number {
  let certain = 0;
  let runLines = 0;
  let runLength = 0;
  lines.forEach(({ kind, after }, at) => {
    const isMatch = kind === "unchanged";
    runLines = isMatch ? runLines + 1 : 0;
    runLength = isMatch ? runLength + (texts[after] as string).trim().length : 0;
    if (runLines === at + 1 || (runLines >= ANCHOR_LINES && runLength >= ANCHOR_LENGTH)) certain = at + 1;
  });
  return certain;
}

/** The indices of the next old and new line. Settled lines always end in an unchanged one. */
function placeAfter(settled: DiffLine[]): [before: number, after: number] {
  const last = settled.at(-1);
  return last ? [last.before + 1, last.after + 1] : [0, 0];
}

/** Adds to the settled lines those that the whole lines of `after` make certain. */
export function settle(settled: DiffLine[], before: Side, after: Side): DiffLine[] {
  // Even a last line that is ended may yet turn from CR into CRLF.
  const isLastOpen = after.lacksFinalBreak || after.keys.at(-1)?.endsWith("\r");
  const whole = isLastOpen ? after.keys.slice(0, -1) : after.keys;
  // Whether the last old line is unchanged depends on how the new text ends.
  const olds = before.lacksFinalBreak ? before.keys.slice(0, -1) : before.keys;
  const fresh = compareLines(olds, whole, ...placeAfter(settled));
  return settled.concat(withEndings(fresh.slice(0, countCertain(fresh, after.texts)), olds, whole));
}

/**
 * The change so far.
 *
 * @param isStreaming Whether more is known to come. If that is only likely, the old lines that the new text has not
 * reached follow the settled ones, so that the change is whole if nothing more does come.
 */
export function hunkSoFar(settled: DiffLine[], before: Side, after: Side, isStreaming: boolean): Hunk {
  const [oldAt, newAt] = placeAfter(settled);
  const unreached = before.texts.length - oldAt;
  const waiting = after.texts.length - newAt;
  if (!isStreaming && unreached <= waiting + MOST_SPARE_LINES) return compareSides(before, after);

  const inserted = Array.from({ length: waiting }, (_, at): DiffLine => {
    return { kind: "inserted", before: oldAt, after: newAt + at };
  });
  const deleted = Array.from({ length: unreached }, (_, at): DiffLine => {
    return { kind: "deleted", before: oldAt + at, after: newAt + waiting };
  });
  const showsWaiting = unreached === 0 || waiting > MOST_WAITING_LINES;
  const count = settled.length + (showsWaiting ? waiting : 0);
  const lines = showsWaiting
    ? settled.concat(inserted, deleted)
    : settled.concat(
        deleted.map((line) => ({ ...line, after: newAt })),
        inserted.map((line) => ({ ...line, before: before.texts.length })),
      );
  return {
    starts: [1, 1],
    before: before.texts,
    after: after.texts,
    lines: isStreaming ? lines.slice(0, count) : lines,
    settled: count,
  };
}
