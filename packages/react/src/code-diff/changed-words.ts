import { diffArrays } from "diff";
import type { DiffLine, Hunk } from "./change";

/** A stretch of a line, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

/** Past these, words are not marked: the lines of one change, the length of a line, and the edits within it. */
const MOST_LINES = 1000;
const MOST_LENGTH = 2000;
const MOST_EDITS = 100;

/** How many lines up or down a new line looks for the old one that it came from. */
const REACH = 8;

/** Where two lines share less than this of their words, marks would only be noise. */
const LEAST_LIKENESS = 0.4;

/** A word, a run of blanks, or a character with all that joins it. From U+2E80 on, scripts put no blanks between words. */
const WORD = /(?:(?![\u2E80-\u9FFF])[\p{L}\p{N}\p{M}_])+|\s+|\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200D.)*/gu;

const wordsOf = (text = ""): string[] => (text.length > MOST_LENGTH ? [] : (text.match(WORD) ?? []));

const isBlank = (text: string): boolean => text.trim() === "";

function likenessOf(olds: string[], news: string[]): number {
  const [oldSet, newSet] = [new Set(olds), new Set(news)];
  const words = [...olds, ...news].filter((word) => !isBlank(word));
  return words.filter((word) => oldSet.has(word) && newSet.has(word)).length / Math.max(words.length, 1);
}

/** The changed stretches of an old line and of a new one. */
function compareWords(olds: string[], news: string[]): Span[][] {
  const runs = diffArrays(olds, news, { maxEditLength: MOST_EDITS }) ?? [];
  return (["added", "removed"] as const).map((absent) => {
    const spans: Span[] = [];
    let start = 0;
    // Changes with only blanks between them are one.
    let open: Span | undefined;
    for (const run of runs.filter((each) => !each[absent])) {
      const text = run.value.join("");
      const end = start + text.length;
      if (run.added || run.removed) {
        if (open) open.end = end;
        else {
          open = { start, end };
          spans.push(open);
        }
      } else if (!isBlank(text)) open = undefined;
      start = end;
    }
    return spans;
  });
}

export const canHaveWords = (deleted: DiffLine[], inserted: DiffLine[]): boolean =>
  deleted.length > 0 && inserted.length > 0 && deleted.length + inserted.length <= MOST_LINES;

/** Pairs each new line of one change with the old line that is most like it, in order, and finds their changed words. */
export function changedWords(
  { before, after }: Hunk,
  deleted: DiffLine[],
  inserted: DiffLine[],
): Map<DiffLine, Span[] | undefined> {
  const found = new Map<DiffLine, Span[] | undefined>();
  let unpaired = deleted.map((line, at) => ({ line, at, words: wordsOf(before[line.before as number]) }));
  inserted.forEach((line, at) => {
    const words = wordsOf(after[line.after as number]);
    const near = unpaired.filter((old) => Math.abs(old.at - at) <= REACH);
    const likenesses = near.map((old) => likenessOf(old.words, words));
    const best = near[likenesses.indexOf(Math.max(LEAST_LIKENESS, ...likenesses))];
    if (!best) return;
    const [oldSpans, newSpans] = compareWords(best.words, words);
    found.set(best.line, oldSpans).set(line, newSpans);
    unpaired = unpaired.filter((old) => old.at > best.at);
  });
  return found;
}
