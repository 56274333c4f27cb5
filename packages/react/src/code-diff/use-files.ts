import { useMemo } from "react";
import type { DiffLine, FileChange } from "./change";
import { compareLines, linesOf } from "./compare-lines";
import { linesSoFar, settle } from "./follow-stream";
import { readPatch } from "./read-patch";
import type { ChangeOptions } from "./types";

function textOf(name: string, given: unknown): string {
  const text = given ?? "";
  if (typeof text !== "string") throw new TypeError(`Tintline: \`${name}\` must be a string, not ${typeof text}.`);
  return text;
}

/** Makes a function that reads a change, and keeps what it has shown of one whose new text or patch grows. */
export function createChangeReader(): (options: ChangeOptions) => FileChange[] {
  let last: { source: string; text: string; isGrowing: boolean } | undefined;
  let settled: DiffLine[] = [];

  return ({ compareLineEndings = false, streaming, ...given }) => {
    const isPatch = (given.patch ?? undefined) !== undefined;
    if (isPatch && (given.before || given.after)) {
      throw new TypeError("Tintline: give CodeDiff either `patch`, or `before` and `after`.");
    }
    const before = textOf("before", given.before);
    const text = isPatch ? textOf("patch", given.patch) : textOf("after", given.after);

    const source = `${isPatch} ${compareLineEndings} ${before}`;
    const continued = last?.source === source && text.startsWith(last.text) ? last : undefined;
    const isGrowing = streaming ?? (continued !== undefined && (continued.isGrowing || text !== continued.text));
    last = { source, text, isGrowing };
    if (!continued) settled = [];

    if (isPatch) return readPatch(text, compareLineEndings, isGrowing);
    const sides = {
      before: linesOf(before, text, compareLineEndings),
      after: linesOf(text, before, compareLineEndings),
    };
    // The last line is not whole until its line feed.
    if (isGrowing)
      settled = settle(settled, { ...sides, after: sides.after.slice(0, text.endsWith("\n") ? undefined : -1) });
    const lines = isGrowing
      ? linesSoFar(settled, sides, streaming === true)
      : { lines: compareLines(sides.before, sides.after) };
    return [{ hunks: [{ starts: { before: 1, after: 1 }, offset: 0, ...sides, ...lines }] }];
  };
}

export function useFiles({ before, after, patch, compareLineEndings, streaming }: ChangeOptions): FileChange[] {
  // Whatever the reader remembers, its result is a true account of its arguments. A discarded render does no harm.
  const read = useMemo(() => createChangeReader(), []);
  return useMemo(
    () => read({ before, after, patch, compareLineEndings, streaming }),
    [read, before, after, patch, compareLineEndings, streaming],
  );
}
