import type { DiffLine, Hunk } from "./change";
import { canHaveWords, changedWords, type Span } from "./changed-words";

export type Group<Item> = [Item, ...Item[]];

export type View = "unified" | "split";

/** The lines that stand side by side: one in the unified view, and in the split view the old and the new. */
export interface Row {
  cells: (DiffLine | undefined)[];
  wordsOf: (line: DiffLine) => Span[] | undefined;
  /** Where a change can have marked words, its last line. The words of a row may differ once that does. */
  wordsKey?: DiffLine;
}

/** Lines that are all in sight, or all behind one fold. */
export interface Stretch {
  /** The index of its first line, which tells it from the others. */
  start: number;
  lines: DiffLine[];
  /** The label of its fold, if it has one. The unsettled end of a stream has the general one. */
  folds?: "unchanged" | "collapsed";
}

/** The row of a fold would take the room of a single line. */
const LEAST_FOLDED_LINES = 2;

/** Cuts a list wherever an item is not like the one before it. */
export function groupsOf<Item>(items: Item[], areAlike: (a: Item, b: Item) => boolean): Group<Item>[] {
  const groups: Group<Item>[] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && areAlike(last[0], item)) last.push(item);
    else groups.push([item]);
  }
  return groups;
}

const isUnchanged = ({ kind }: DiffLine): boolean => kind === "unchanged";

/** By turns, unchanged lines and the lines of one change. */
const runsOf = (lines: DiffLine[]): Group<DiffLine>[] => groupsOf(lines, (a, b) => isUnchanged(a) === isUnchanged(b));

/** Folds the unchanged lines that are further than `context` from a change or a noted line. */
export function stretchesOf(
  { lines, unsettled }: Hunk,
  context: number,
  noted?: ReadonlyMap<DiffLine, unknown>,
): Stretch[] {
  const stretches: Stretch[] = [];
  let next = 0;
  function addUpTo(end: number, folds?: Stretch["folds"]): void {
    if (end <= next) return;
    stretches.push({ start: next, lines: lines.slice(next, end), folds });
    next = end;
  }

  function foldUpTo(end: number): void {
    const addFold = (to: number): void => addUpTo(to, to - next >= LEAST_FOLDED_LINES ? "unchanged" : undefined);
    let openEnd = next;
    for (let at = next; noted?.size && at < end; at++) {
      if (!noted.has(lines[at] as DiffLine)) continue;
      addUpTo(Math.min(openEnd, at));
      addFold(at - context);
      addUpTo(at);
      // A stretch of its own keeps its key, and so the note its state, when notes come and go around it.
      addUpTo(at + 1);
      openEnd = Math.min(at + 1 + context, end);
    }
    addUpTo(openEnd);
    addFold(end);
  }

  let start = 0;
  let shownEnd = lines.length;
  for (const run of context === Infinity ? [] : runsOf(lines)) {
    const end = start + run.length;
    if (isUnchanged(run[0])) {
      const isLast = end === lines.length;
      const from = start === 0 ? 0 : start + context;
      const to = isLast && !unsettled ? end : end - context;
      if (to - from >= LEAST_FOLDED_LINES) {
        addUpTo(from);
        foldUpTo(to);
      }
      // Whether the last lines of a stream are folded depends on what follows them.
      if (isLast && unsettled) shownEnd = from;
    }
    start = end;
  }
  addUpTo(shownEnd);
  if (unsettled?.length) {
    const rest = lines.slice(next).concat(unsettled);
    stretches.push({ start: -1, lines: rest, folds: rest.some((line) => noted?.has(line)) ? undefined : "collapsed" });
  }
  return stretches;
}

export function rowsOf(hunk: Hunk, lines: DiffLine[], view: View): Row[] {
  const rows: Row[] = [];
  for (const run of runsOf(lines)) {
    const olds = run.filter(({ kind }) => kind !== "inserted");
    const news = run.filter(({ kind }) => kind !== "deleted");
    const wordsKey = !isUnchanged(run[0]) && canHaveWords(olds, news) ? run.at(-1) : undefined;
    let words: ReturnType<typeof changedWords> | undefined;
    // Only rows that are drawn in full ask.
    const wordsOf: Row["wordsOf"] = (line) => wordsKey && (words ??= changedWords(hunk, olds, news)).get(line);
    const count = view === "unified" ? run.length : Math.max(olds.length, news.length);
    for (let at = 0; at < count; at++) {
      rows.push({ cells: view === "unified" ? [run[at]] : [olds[at], news[at]], wordsOf, wordsKey });
    }
  }
  return rows;
}
