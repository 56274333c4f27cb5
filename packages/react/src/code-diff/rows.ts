import type { DiffLine, Hunk } from "./change";
import { changedWords, type Span } from "./changed-words";

export type View = "unified" | "split";

/** The lines that stand side by side: one in the unified view, and in the split view the old and the new. */
export interface Row {
  cells: (DiffLine | undefined)[];
  wordsOf: (line: DiffLine) => Span[] | undefined;
}

/** Lines that are all in sight, or all behind one fold. */
export interface Stretch {
  /** The index of its first line. */
  start: number;
  lines: DiffLine[];
  /** What is behind the fold, if it is one. */
  folds?: "unchanged" | "unsettled";
}

/** The row of a fold would take the room of a single line. */
const LEAST_FOLDED_LINES = 2;

function endOfRun(lines: DiffLine[], start: number, end: number): number {
  const isUnchanged = lines[start]?.kind === "unchanged";
  let at = start;
  while (at < end && (lines[at]?.kind === "unchanged") === isUnchanged) at++;
  return at;
}

/** Folds the unchanged lines that are further than `context` from a change. */
export function stretchesOf({ lines, settled }: Hunk, context: number): Stretch[] {
  const stretches: Stretch[] = [];
  let next = 0;
  function addUpTo(end: number, folds?: Stretch["folds"]): void {
    if (end > next) stretches.push({ start: next, lines: lines.slice(next, end), folds });
    next = end;
  }

  const count = settled ?? lines.length;
  let shownCount = count;
  for (let start = 0; start < count;) {
    const end = endOfRun(lines, start, count);
    if (lines[start]?.kind === "unchanged") {
      const isLast = end === count;
      const from = start === 0 ? 0 : start + context;
      const to = isLast && settled === undefined ? end : end - context;
      const isFolded = to - from >= LEAST_FOLDED_LINES && context < Infinity;
      if (isFolded) {
        addUpTo(from);
        addUpTo(to, "unchanged");
      }
      // The last lines of a stream are either folded or shown, by what follows them.
      if (isLast && settled !== undefined && context < Infinity) shownCount = isFolded ? to : Math.min(from, end);
    }
    start = end;
  }
  addUpTo(shownCount);
  if (lines.length > count) addUpTo(lines.length, "unsettled");
  return stretches;
}

export function rowsOf(hunk: Hunk, lines: DiffLine[], view: View): Row[] {
  const rows: Row[] = [];
  for (let start = 0; start < lines.length;) {
    const end = endOfRun(lines, start, lines.length);
    const run = lines.slice(start, end);
    const deleted = run.filter(({ kind }) => kind === "deleted");
    const inserted = run.filter(({ kind }) => kind === "inserted");
    const changedRows = Math.max(deleted.length, inserted.length);
    let words: ReturnType<typeof changedWords> | undefined;
    // Only rows that are drawn in full ask.
    const wordsOf: Row["wordsOf"] = (line) => {
      words ??= changedWords(hunk, deleted, inserted);
      return words.get(line);
    };
    if (view === "unified") for (const line of run) rows.push({ cells: [line], wordsOf });
    else if (changedRows === 0) for (const line of run) rows.push({ cells: [line, line], wordsOf });
    else for (let at = 0; at < changedRows; at++) rows.push({ cells: [deleted[at], inserted[at]], wordsOf });
    start = end;
  }
  return rows;
}
