import { useMemo } from "react";
import type { DiffLine, FileChange, Hunk } from "./change";
import { compareLines, linesOf } from "./compare-lines";
import { linesSoFar, settle } from "./follow-stream";
import { readPatch } from "./read-patch";
import type { ChangeOptions } from "./types";

function textOf(name: string, given: unknown): string {
  const text = given ?? "";
  if (typeof text !== "string") throw new TypeError(`Tintline: \`${name}\` must be a string, not ${typeof text}.`);
  return text;
}

/** What is kept of a change from one render to the next, so that one whose new text or patch grows stays in place. */
interface Memory {
  /** What the growing text is compared with, and how. */
  source?: string;
  text: string;
  isGrowing: boolean;
  settled: DiffLine[];
}

/** Notes the text that has arrived, and returns whether it is streaming. */
function follow(memory: Memory, source: string, text: string, streaming: boolean | undefined): boolean {
  const isContinued = memory.source === source && text.startsWith(memory.text);
  memory.isGrowing = streaming ?? (isContinued && (memory.isGrowing || text !== memory.text));
  memory.source = source;
  memory.text = text;
  if (!isContinued) memory.settled = [];
  return memory.isGrowing;
}

type Compared = Pick<Hunk, "before" | "after" | "lines" | "unsettled">;

function compareWhole(before: string, after: string, compareLineEndings: boolean): Compared {
  const olds = linesOf(before, compareLineEndings, after);
  const news = linesOf(after, compareLineEndings, before);
  return { before: olds, after: news, lines: compareLines(olds, news) };
}

/** How a growing text will end is not known, so neither side can be said to lack its final line break. */
function compareSoFar(
  memory: Memory,
  before: string,
  after: string,
  compareLineEndings: boolean,
  streaming: boolean | undefined,
): Compared | undefined {
  const olds = linesOf(before, compareLineEndings);
  const news = linesOf(after, compareLineEndings);
  // The last line is not whole until its line feed.
  memory.settled = settle(memory.settled, olds, after.endsWith("\n") ? news : news.slice(0, -1));
  const soFar = linesSoFar(memory.settled, olds, news, streaming);
  return soFar && { before: olds, after: news, ...soFar };
}

function readChange(memory: Memory, { compareLineEndings = false, streaming, ...given }: ChangeOptions): FileChange[] {
  const patch = textOf("patch", given.patch);
  const before = textOf("before", given.before);
  const after = textOf("after", given.after);
  if (patch && (before || after)) throw new TypeError("Tintline: give either `patch`, or `before` and `after`.");
  const isGrowing = follow(memory, `${compareLineEndings} ${before}`, patch || after, streaming);
  if (patch) return readPatch(patch, compareLineEndings, isGrowing);

  const soFar = isGrowing ? compareSoFar(memory, before, after, compareLineEndings, streaming) : undefined;
  const compared = soFar ?? compareWhole(before, after, compareLineEndings);
  return [{ hunks: [{ starts: { before: 1, after: 1 }, offset: 0, ...compared }] }];
}

export function useFiles({ before, after, patch, compareLineEndings, streaming }: ChangeOptions): FileChange[] {
  // Whatever it holds, the result is a true account of the props. A discarded render does no harm.
  const memory = useMemo((): Memory => ({ text: "", isGrowing: false, settled: [] }), []);
  return useMemo(
    () => readChange(memory, { before, after, patch, compareLineEndings, streaming }),
    [memory, before, after, patch, compareLineEndings, streaming],
  );
}
