import type { Side } from "./change";
import { findHunk } from "./find-hunk";
import type { DiffHunk } from "./review-hunks";

/** The old text and the new. */
export type TextPair = Record<Side, string>;

const BREAK = /\r\n?|\n/;
const FINAL_BREAK = /(?:\r\n?|\n)$/;

const linesWithBreaks = (text: string): string[] => (text ? text.split(/(?<=\n|\r(?!\n))/) : []);

/** A lone CR and the LF of an empty line after it would read as one break. */
const joinLines = (lines: string[]): string =>
  lines.map((line, at) => (line.endsWith("\r") && lines[at + 1] === "\n" ? `${line}\n` : line)).join("");

/**
 * Accepting writes a hunk's new lines into `before`, and rejecting writes its old lines into `after`. Either way the
 * texts then agree there, and once no hunk is left they are equal.
 *
 * @throws RangeError if the texts do not hold the hunk.
 */
export function resolveHunk(texts: TextPair, hunk: DiffHunk, decision: "accept" | "reject"): TextPair {
  if (decision !== "accept" && decision !== "reject") {
    throw new TypeError(`Tintline: a hunk is resolved with "accept" or "reject", not ${String(decision)}.`);
  }
  if (typeof texts?.before !== "string" || typeof texts.after !== "string") {
    throw new TypeError("Tintline: resolveHunk needs the strings `before` and `after`.");
  }
  const [keptSide, changedSide] =
    decision === "accept" ? (["after", "before"] as const) : (["before", "after"] as const);
  const [kept, changed] = [texts[keptSide], texts[changedSide]];
  const keptBreak = BREAK.exec(kept)?.[0];
  const ownBreak = BREAK.exec(changed)?.[0] ?? keptBreak ?? "\n";

  // Where neither text ends in a break, a last line may cease to be last. So both borrow one.
  const borrowed = FINAL_BREAK.test(kept) || FINAL_BREAK.test(changed) ? "" : ownBreak;
  const linesOn = (side: Side): string[] => linesWithBreaks(texts[side] && texts[side] + borrowed);
  const lines = { before: linesOn("before"), after: linesOn("after") };
  const place = findHunk(hunk, texts);
  if (!place) {
    throw new RangeError(
      `Tintline: the texts do not hold this hunk, at line ${hunk.before.start} of \`before\`. Have they changed since?`,
    );
  }
  const target = lines[changedSide];
  const [[start, to], [keptStart, keptEnd]] = [place[changedSide], place[keptSide]];
  // A line that ceases to be last is taken from the kept text too, which has its true break.
  const extra = borrowed && start > 0 && start === target.length ? 1 : 0;
  const from = start - extra;
  const moved = lines[keptSide].slice(keptStart - extra, keptEnd);
  const takesOwnBreak = !hunk.compareLineEndings && keptBreak !== ownBreak;
  const joined = joinLines([
    ...target.slice(0, from),
    ...(takesOwnBreak ? moved.map((line) => line.replace(BREAK, ownBreak)) : moved),
    ...target.slice(to),
  ]);
  const result = borrowed ? joined.replace(FINAL_BREAK, "") : joined;

  // Line endings that the diff does not show follow the last decision.
  const asCompared = (text: string): string => (hunk.compareLineEndings ? text : text.split(BREAK).join("\n"));
  const resolved = asCompared(result) === asCompared(kept) ? kept : result;
  return decision === "accept" ? { before: resolved, after: kept } : { before: kept, after: resolved };
}
