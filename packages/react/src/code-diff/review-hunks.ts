import type { DiffLine, FileChange, Hunk, Side } from "./change";
import { groupsOf } from "./rows";

/** What a hunk covers in one of the two texts. */
export interface HunkSide {
  /** The number of its first line. With no lines, that of the line which follows it. */
  start: number;
  /** Without their line breaks. */
  lines: string[];
}

/** One change to accept or reject. It is plain data, so it can be sent to a server. */
export interface DiffHunk {
  /** Its place among the hunks of its file, from 0. */
  index: number;
  /** Its file's name in a patch. */
  file?: string;
  before: HunkSide;
  after: HunkSide;
  /** As the diff was given it. */
  compareLineEndings: boolean;
}

/** A stretch of a file, with its lines as they were compared, or the number of lines that a patch leaves out. */
export type Passage = (Record<Side, string[]> & { hunk?: DiffHunk }) | number;

/** For each hunk, its whole file. With that, a hunk is still found after others have been resolved. */
export const outlines = /* @__PURE__ */ new WeakMap<DiffHunk, Passage[]>();

const isChanged = ({ kind }: DiffLine): boolean => kind !== "unchanged";

/** A missing final line break is left out, since resolving a hunk may add it. */
const textsOn = (side: Side, hunk: Hunk, lines: DiffLine[]): string[] =>
  lines.flatMap((line) => hunk[side][line[side] ?? -1]?.replace(/(?<!\r)\n/, "") ?? []);

export const withoutBreak = (line: string): string => line.replace(/\r\n?|\n/, "");

/** Two texts have a hunk for each run of changed lines. A patch has drawn its own, from a first change to a last. */
function runsOf({ header, lines }: Hunk): DiffLine[][] {
  if (!header) return groupsOf(lines, (a, b) => isChanged(a) === isChanged(b));
  const [from, to] = [Math.max(lines.findIndex(isChanged), 0), lines.findLastIndex(isChanged) + 1];
  return [lines.slice(0, from), lines.slice(from, to), lines.slice(to)];
}

/** The hunks of a file, each under its first changed line. */
export function reviewHunksOf({ name, hunks }: FileChange, compareLineEndings = false): Map<DiffLine, DiffHunk> {
  const found = new Map<DiffLine, DiffHunk>();
  const outline: Passage[] = [];
  const next = { before: 1, after: 1 };
  for (const hunk of hunks) {
    // Where a side of a patch's hunk is empty, its header names the line before.
    const startOn = (side: Side): number =>
      hunk.starts ? hunk.starts[side] + (hunk.header && hunk[side].length === 0 ? 1 : 0) : next[side];
    outline.push(Math.max(startOn("before") - next.before, 0));
    Object.assign(next, { before: startOn("before"), after: startOn("after") });
    for (const run of runsOf(hunk)) {
      const texts = { before: textsOn("before", hunk, run), after: textsOn("after", hunk, run) };
      const sideOf = (side: Side): HunkSide => ({ start: next[side], lines: texts[side].map(withoutBreak) });
      if (run[0] && isChanged(run[0])) {
        const sides = { before: sideOf("before"), after: sideOf("after") };
        const change = { index: found.size, ...(name && { file: name }), ...sides, compareLineEndings };
        found.set(run[0], change);
        outlines.set(change, outline);
        outline.push({ ...texts, hunk: change });
      } else outline.push(texts);
      next.before += texts.before.length;
      next.after += texts.after.length;
    }
  }
  return found;
}
