import { splitLines } from "@tintline/core/internal";
import { diffArrays } from "diff";
import type { DiffLine, Hunk } from "./change";

/** The work grows with the square of this. A line that only one side has does not count. */
export const MOST_EDITS = 2000;

type Match = [before: number, after: number];

/** The lines of a text, and what each is compared by. */
export interface Side {
  texts: string[];
  keys: string[];
  lacksFinalBreak: boolean;
}

export function sideOf(text: string, compareLineEndings: boolean): Side {
  const texts = splitLines(text);
  const lacksFinalBreak = texts.at(-1) !== "";
  if (!lacksFinalBreak) texts.pop();
  const endings = compareLineEndings ? text.match(/\r\n?|\n/g) : null;
  const keys = texts.map((line, at) => (endings?.[at]?.startsWith("\r") ? line + endings[at] : line));
  return { texts, keys, lacksFinalBreak };
}

/** The indices of the lines that the other side has too. No other line can match, so no other is searched. */
function sharedLines(keys: string[], others: string[]): number[] {
  const known = new Set(others);
  return [...keys.keys()].filter((at) => known.has(keys[at] as string));
}

/** All that is kept of two texts that differ too much: the lines that they begin and end with. */
function matchEnds(before: string[], after: string[]): Match[] {
  const most = Math.min(before.length, after.length);
  const head: Match[] = [];
  while (head.length < most && before[head.length] === after[head.length]) head.push([head.length, head.length]);
  const tail: Match[] = [];
  for (let back = 1; head.length + back <= most && before.at(-back) === after.at(-back); back++) {
    tail.push([before.length - back, after.length - back]);
  }
  return head.concat(tail.reverse());
}

function matchLines(before: string[], after: string[]): Match[] {
  const olds = sharedLines(before, after);
  const news = sharedLines(after, before);
  const runs = diffArrays(
    olds.map((at) => before[at]),
    news.map((at) => after[at]),
    { maxEditLength: MOST_EDITS },
  );
  if (!runs) return matchEnds(before, after);
  const matches: Match[] = [];
  let oldAt = 0;
  let newAt = 0;
  for (const { added, removed, count } of runs) {
    if (added) newAt += count;
    else if (removed) oldAt += count;
    else for (let step = 0; step < count; step++) matches.push([olds[oldAt++] as number, news[newAt++] as number]);
  }
  return matches;
}

/** Compares two lists of keys from the given indices on. In each change, the deleted lines come first. */
export function compareLines(olds: string[], news: string[], oldStart = 0, newStart = 0): DiffLine[] {
  const lines: DiffLine[] = [];
  let before = oldStart;
  let after = newStart;
  function changeUpTo(oldEnd: number, newEnd: number): void {
    while (before < oldEnd) lines.push({ kind: "deleted", before: before++, after });
    while (after < newEnd) lines.push({ kind: "inserted", before, after: after++ });
  }
  for (const [oldAt, newAt] of matchLines(olds.slice(oldStart), news.slice(newStart))) {
    changeUpTo(oldStart + oldAt, newStart + newAt);
    lines.push({ kind: "unchanged", before: before++, after: after++ });
  }
  changeUpTo(olds.length, news.length);
  return lines;
}

/** No line holds a line feed by itself, so a key that ends in this equals no other. */
const UNENDED = "\n\n";

/** Notes on each changed line what its key says of its end. */
export function withEndings(lines: DiffLine[], olds: string[], news: string[]): DiffLine[] {
  return lines.map((line) => {
    if (line.kind === "unchanged") return line;
    const key = (line.kind === "deleted" ? olds[line.before] : news[line.after]) as string;
    if (key.endsWith(UNENDED)) return { ...line, ending: "none" };
    return key.endsWith("\r\n") ? { ...line, ending: "crlf" } : line;
  });
}

/** A missing final line break is a change only where the other side has one. */
function keysAgainst({ keys, lacksFinalBreak }: Side, other: Side): string[] {
  const isChange = lacksFinalBreak && !other.lacksFinalBreak && other.keys.length > 0;
  return isChange ? keys.with(-1, keys.at(-1) + UNENDED) : keys;
}

export function compareSides(before: Side, after: Side): Hunk {
  const olds = keysAgainst(before, after);
  const news = keysAgainst(after, before);
  const lines = withEndings(compareLines(olds, news), olds, news);
  return { starts: [1, 1], before: before.texts, after: after.texts, lines };
}
