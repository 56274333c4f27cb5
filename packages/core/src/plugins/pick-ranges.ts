import { cached } from "../cached";
import { definePurePlugin } from "../pipeline/define-plugin";
import type { Plugin } from "../pipeline/plugin";
import type { Properties } from "../token";
import { changeSpans, type Span, textOf, wholeCharacterAt } from "./spans";

/** A stretch of one line, and the properties of the element around it. */
export interface PickedRange {
  /** From 1. */
  line: number;
  /** From 0, in UTF-16 code units. */
  column: number;
  /** A range stops at the end of its line. */
  length: number;
  properties: Properties;
}

/** The most ranges over one character. A range that would begin deeper is left out. */
export const MAX_RANGE_DEPTH = 32;

interface Segment extends Span {
  ranges: Properties[];
}

function checkRange(range: PickedRange, index: number): void {
  for (const field of ["line", "column", "length"] as const) {
    const least = field === "line" ? 1 : 0;
    const value = range?.[field];
    if (!(value >= least && (Number.isInteger(value) || value === Infinity))) {
      throw new RangeError(
        `Tintline: pickRanges()[${index}].${field} must be a whole number from ${least}, not ${String(value)}.`,
      );
    }
  }
}

/** Flattens sorted ranges to segments that do not overlap, each with the ranges over it. */
function toSegments(ranges: readonly PickedRange[], text: string): Segment[] {
  const segments: Segment[] = [];
  let open: { end: number; properties: Properties }[] = [];
  let at = 0;

  function advance(to: number): void {
    while (open.length && at < to) {
      const end = Math.min(to, ...open.map((range) => range.end));
      segments.push({ start: at, end, ranges: open.map((range) => range.properties) });
      open = open.filter((range) => range.end > end);
      at = end;
    }
    at = to;
  }

  for (const { column, length, properties } of ranges) {
    advance(wholeCharacterAt(text, column));
    const end = wholeCharacterAt(text, column + length);
    if (end > at && open.length < MAX_RANGE_DEPTH) open.push({ end, properties });
  }
  advance(Infinity);
  return segments;
}

/**
 * Gives stretches of code properties such as `href`, `title` or `className`. Ranges may cross tokens and overlap.
 *
 * @throws RangeError if a position is malformed. One that is past the end of the code picks nothing.
 */
export function pickRanges(ranges: readonly PickedRange[]): Plugin {
  if (!Array.isArray(ranges as unknown)) throw new TypeError("Tintline: pickRanges needs an array of ranges.");
  ranges.forEach(checkRange);
  const byLine = new Map<number, PickedRange[]>();
  for (const range of [...ranges].sort((a, b) => a.column - b.column || b.length - a.length)) {
    // Renderers tell ranges apart by the identity of their properties, so each gets an object of its own.
    cached(byLine, range.line, () => []).push({ ...range, properties: { ...range.properties } });
  }
  return definePurePlugin({
    tokens(tokens, line) {
      const picked = byLine.get(line);
      if (!picked) return tokens;
      return changeSpans(tokens, toSegments(picked, textOf(tokens)), (piece, segment) => ({
        ...piece,
        ranges: piece.ranges ? [...piece.ranges, ...segment.ranges].slice(0, MAX_RANGE_DEPTH) : segment.ranges,
      }));
    },
  });
}
