import { diffArrays } from "diff";
import type { DiffLine, Hunk } from "./change";

/** A stretch of a line, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

/** Lines that differ more than this get no marks. The work grows with the product of the two. */
const MOST_EDITS = 120;
const MOST_LENGTH = 10_000;

/** Up to this many lines are compared as one text, where the sides differ in their number of lines. */
const MOST_JOINED_LINES = 16;

/** Where more of a line than this has changed, marks would only be noise. */
const MOST_CHANGED_SHARE = 0.7;

/** A word, a run of blanks, or one character with all that joins it. Chinese and Japanese have no blanks between words. */
const WORD =
  /(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{N}\p{M}_$])+|[ \t]+|\p{RI}{2}|.(?:[\p{M}\p{EMod}]|\u200D.)*|[^]/gu;

const inkOf = (text: string): number => text.replace(/\s/g, "").length;

/** Cuts the spans of a joined text at its line breaks, and joins those with only blanks between them. */
function spansByLine(texts: string[], spans: Span[]): Span[][] {
  let offset = 0;
  return texts.map((text) => {
    const own: Span[] = [];
    for (const span of spans) {
      const start = Math.max(span.start - offset, 0);
      const end = Math.min(span.end - offset, text.length);
      if (start >= end) continue;
      const last = own.at(-1);
      if (last && inkOf(text.slice(last.end, start)) === 0) last.end = end;
      else own.push({ start, end });
    }
    offset += text.length + 1;
    const changed = own.reduce((sum, { start, end }) => sum + inkOf(text.slice(start, end)), 0);
    return changed > MOST_CHANGED_SHARE * inkOf(text) ? [] : own;
  });
}

/** The changed words of each old line, and then of each new line. */
export function compareWords(olds: string[], news: string[]): Span[][] {
  const before = olds.join("\n");
  const after = news.join("\n");
  if (before.length + after.length > MOST_LENGTH) return [];
  const runs = diffArrays<string>(before.match(WORD) ?? [], after.match(WORD) ?? [], { maxEditLength: MOST_EDITS });
  if (!runs) return [];
  function spansOf(own: "removed" | "added", other: "removed" | "added"): Span[] {
    const spans: Span[] = [];
    let start = 0;
    for (const run of runs ?? []) {
      if (run[other]) continue;
      const end = start + run.value.join("").length;
      if (run[own]) spans.push({ start, end });
      start = end;
    }
    return spans;
  }
  return [...spansByLine(olds, spansOf("removed", "added")), ...spansByLine(news, spansOf("added", "removed"))];
}

/** Makes a function that gives the changed words of a line of one change. It compares only the lines that it is asked for. */
export function createWordFinder(
  hunk: Hunk,
  deleted: DiffLine[],
  inserted: DiffLine[],
): (line: DiffLine) => Span[] | undefined {
  const found = new Map<DiffLine, Span[] | undefined>();
  const isJoined = deleted.length !== inserted.length && deleted.length + inserted.length <= MOST_JOINED_LINES;
  return (line) => {
    if (!found.has(line)) {
      const at =
        line.kind === "deleted"
          ? line.before - (deleted[0] as DiffLine).before
          : line.after - (inserted[0] as DiffLine).after;
      const olds = isJoined ? deleted : deleted.slice(at, at + 1);
      const news = isJoined ? inserted : inserted.slice(at, at + 1);
      if (olds.length === 0 || news.length === 0) return undefined;
      const spans = compareWords(
        olds.map(({ before }) => hunk.before[before] as string),
        news.map(({ after }) => hunk.after[after] as string),
      );
      [...olds, ...news].forEach((each, index) => found.set(each, spans[index]));
    }
    return found.get(line);
  };
}
