import type { Side } from "./change";
import { linesOf } from "./compare-lines";
import { type DiffHunk, outlines, type Passage, withoutBreak } from "./review-hunks";

/** On each side, the index of a hunk's first line and of the line after its last. */
export type HunkPlace = Record<Side, [from: number, to: number]>;

/** One way to read both texts along an outline: the lines that it has reached, and where it met the hunk. */
interface Reading extends Record<Side, number> {
  place?: HunkPlace;
  /** Whether it took the hunk as yet to be resolved, which is the likelier. */
  isOpen?: boolean;
}

type Texts = Record<Side, string[]>;

/** What the two sides may hold of a passage by now. A hunk may be open, accepted or rejected. */
function versionsOf({ before, after, hunk }: Exclude<Passage, number>): Texts[] {
  if (!hunk) return [{ before, after }];
  return [
    { before, after },
    { before: after, after },
    { before, after: before },
  ];
}

const holds = (text: string[], at: number, lines: string[]): boolean =>
  lines.every((line, step) => line === text[at + step]);

/** The ways to go on over one passage. */
function readOn(from: Reading, passage: Passage, hunk: DiffHunk, texts: Texts): Reading[] {
  if (typeof passage === "number") return [{ ...from, before: from.before + passage, after: from.after + passage }];
  return versionsOf(passage).flatMap((version, at): Reading[] => {
    if (!holds(texts.before, from.before, version.before) || !holds(texts.after, from.after, version.after)) return [];
    const [before, after] = [from.before + version.before.length, from.after + version.after.length];
    const place: HunkPlace = { before: [from.before, before], after: [from.after, after] };
    return [{ ...from, before, after, ...(passage.hunk === hunk && { place, isOpen: at === 0 }) }];
  });
}

function readAlong(outline: Passage[], hunk: DiffHunk, texts: Texts): HunkPlace | undefined {
  let readings: Reading[] = [{ before: 0, after: 0 }];
  for (const passage of outline) {
    const byEnd = new Map<string, Reading>();
    for (const reading of readings.flatMap((from) => readOn(from, passage, hunk, texts))) {
      const end = `${reading.before} ${reading.after}`;
      if (!byEnd.has(end) || (reading.isOpen && !byEnd.get(end)?.isOpen)) byEnd.set(end, reading);
    }
    readings = [...byEnd.values()];
  }
  // A patch leaves out the end of its file, which is as long on both sides.
  const restOf = (reading: Reading, side: Side): number => texts[side].length - reading[side];
  const whole = readings.filter((each) => restOf(each, "before") === restOf(each, "after"));
  return (whole.find((each) => restOf(each, "before") === 0) ?? whole.find((each) => each.isOpen) ?? whole[0])?.place;
}

/** A copy of a hunk has only its own numbers to go by. */
function findAsStated(hunk: DiffHunk, texts: Texts): HunkPlace | undefined {
  const [before, after] = (["before", "after"] as const).map((side): HunkPlace[Side] | undefined => {
    const { start, lines } = hunk[side];
    const end = start - 1 + lines.length;
    const isThere = end <= texts[side].length && holds(texts[side].map(withoutBreak), start - 1, lines);
    return isThere ? [start - 1, end] : undefined;
  });
  return before && after && { before, after };
}

/** Where a hunk is in two texts, in which other hunks of its diff may have been resolved since. */
export function findHunk(hunk: DiffHunk, { before, after }: Record<Side, string>): HunkPlace | undefined {
  const texts = { before: linesOf(before, hunk.compareLineEndings), after: linesOf(after, hunk.compareLineEndings) };
  const outline = outlines.get(hunk);
  return (outline && readAlong(outline, hunk, texts)) ?? findAsStated(hunk, texts);
}
