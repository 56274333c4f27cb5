import { splitLines } from "@tintline/core/internal";
import { diffArrays } from "diff";
import { type DiffLine, UNENDED } from "./change";

/** The work grows with the square of this. A line that only one side has does not count. */
export const MOST_EDITS = 2000;

const endsInBreak = (text: string): boolean => /[\r\n]/.test(text.slice(-1));

/** The lines of a text, as they are compared with those of the other. */
export function linesOf(text: string, compareLineEndings: boolean, other = ""): string[] {
  const endings = compareLineEndings ? text.match(/\r\n?|\n/g) : null;
  const lines = splitLines(text).map((line, at) => (endings?.[at]?.startsWith("\r") ? line + endings[at] : line));
  const last = lines.pop();
  // A missing final line break is a change only where the other text has one.
  if (last) lines.push(endsInBreak(other) ? last + UNENDED : last);
  return lines;
}

/** The indices, from `start` on, of the lines that the other side has too. No other line can match. */
function sharedLines(lines: string[], others: string[], start: number): number[] {
  const known = new Set<string | undefined>(others);
  return [...lines.keys()].filter((at) => at >= start && known.has(lines[at]));
}

/**
 * Compares two lists of lines from the given indices on. In each change, the deleted lines come first.
 * Lists that differ too much are one change.
 */
export function compareLines(olds: string[], news: string[], oldStart = 0, newStart = 0): DiffLine[] {
  const oldShared = sharedLines(olds, news.slice(newStart), oldStart);
  const newShared = sharedLines(news, olds.slice(oldStart), newStart);
  const runs = diffArrays(
    oldShared.map((at) => olds[at]),
    newShared.map((at) => news[at]),
    { maxEditLength: MOST_EDITS },
  );

  const lines: DiffLine[] = [];
  let before = oldStart;
  let after = newStart;
  function changeUpTo(oldEnd = olds.length, newEnd = news.length): void {
    while (before < oldEnd) lines.push({ kind: "deleted", before: before++ });
    while (after < newEnd) lines.push({ kind: "inserted", after: after++ });
  }
  let oldAt = 0;
  let newAt = 0;
  for (const { added, removed, count } of runs ?? []) {
    for (let step = 0; step < count; step++) {
      if (!added && !removed) {
        changeUpTo(oldShared[oldAt], newShared[newAt]);
        lines.push({ kind: "unchanged", before: before++, after: after++ });
      }
      if (!added) oldAt++;
      if (!removed) newAt++;
    }
  }
  changeUpTo();
  return lines;
}
