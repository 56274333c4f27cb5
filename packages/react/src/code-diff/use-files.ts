import * as React from "react";
import { isServerComponent } from "../highlight/server-component";
import type { DiffLine, FileChange, Hunk } from "./change";
import { compareLines, linesOf } from "./compare-lines";
import { linesSoFar, settle } from "./follow-stream";
import { createPatchReader, type PatchReader, type ReadPatch } from "./read-patch";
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
  readPatch?: PatchReader;
}

/** In milliseconds. A patch that only seemed to stream has ended once it stays the same for so long. */
const LONGEST_PAUSE = 1000;

/** Notes the text that has arrived, and returns whether it is streaming. */
function follow(memory: Memory, source: string, text: string, streaming: boolean | undefined): boolean {
  const isContinued = memory.source === source && text.startsWith(memory.text);
  memory.isGrowing = streaming ?? (isContinued && (memory.isGrowing || text !== memory.text));
  if (!isContinued) memory.settled = [];
  if (memory.source !== source) memory.readPatch = undefined;
  memory.source = source;
  memory.text = text;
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

function readChange(memory: Memory, { compareLineEndings = false, streaming, ...given }: ChangeOptions): ReadPatch {
  const patch = textOf("patch", given.patch);
  const before = textOf("before", given.before);
  const after = textOf("after", given.after);
  if (patch && (before || after)) throw new TypeError("Tintline: give either `patch`, or `before` and `after`.");
  // A patch that comes out of nothing with a whole change in it has more likely been fetched than begun to stream.
  const isFetched = memory.text === "" && /^[-+](?![-+]).*\n/m.test(patch);
  const isGrowing = follow(
    memory,
    `${compareLineEndings} ${before}`,
    patch || after,
    streaming ?? (isFetched ? false : undefined),
  );
  if (patch) {
    memory.readPatch ??= createPatchReader(compareLineEndings);
    const growth = streaming ? "certain" : "likely";
    return memory.readPatch(patch, isGrowing ? growth : undefined);
  }

  const soFar = isGrowing ? compareSoFar(memory, before, after, compareLineEndings, streaming) : undefined;
  const compared = soFar ?? compareWhole(before, after, compareLineEndings);
  return { files: [{ hunks: [{ starts: { before: 1, after: 1 }, offset: 0, ...compared }] }], isPartial: false };
}

function useChange({ before, after, patch, compareLineEndings, streaming }: ChangeOptions): ReadPatch {
  // Whatever it holds, the result is a true account of the props. A discarded render does no harm.
  const memory = React.useMemo((): Memory => ({ text: "", isGrowing: false, settled: [] }), []);
  return React.useMemo(
    () => readChange(memory, { before, after, patch, compareLineEndings, streaming }),
    [memory, before, after, patch, compareLineEndings, streaming],
  );
}

/** Where the caller does not say whether a patch streams, what waits for more text is shown after a pause. */
function useChangeInClient(options: ChangeOptions): ReadPatch {
  const { patch, streaming } = options;
  const [endedPatch, setEndedPatch] = React.useState<ChangeOptions["patch"]>();
  const hasEnded = !!patch && patch === endedPatch;
  const change = useChange({ ...options, streaming: streaming ?? (hasEnded ? false : undefined) });
  const isInDoubt = change.isPartial && streaming === undefined;
  React.useEffect(() => {
    if (!isInDoubt) return;
    const timer = setTimeout(() => setEndedPatch(patch), LONGEST_PAUSE);
    return () => clearTimeout(timer);
  }, [patch, isInDoubt]);
  return change;
}

export function useFiles(options: ChangeOptions): FileChange[] {
  const useFittingChange = isServerComponent() ? useChange : useChangeInClient;
  return useFittingChange(options).files;
}
