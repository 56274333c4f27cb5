/** Line numbers from 1: a number, a list of them, or text such as `"1,4-6"`. */
export type LineRanges = string | number | readonly (string | number)[];

type Interval = [first: number, last: number];

function parseInterval(text: string): Interval | undefined {
  const [, first, last = first] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(text) ?? [];
  return Number(first) >= 1 && Number(last) >= Number(first) ? [Number(first), Number(last)] : undefined;
}

const partsOf = (ranges: LineRanges): string[] =>
  String(ranges)
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);

export const isLineRanges = (text: string): boolean => partsOf(text).every(parseInterval);

/** A test for membership, or `undefined` if there are no lines. Ranges are never expanded, so their size is free. */
export function parseLineRanges(ranges: LineRanges): ((line: number) => boolean) | undefined {
  const intervals = partsOf(ranges).map((part) => {
    const interval = parseInterval(part);
    if (interval) return interval;
    throw new RangeError(
      `Tintline: ${JSON.stringify(part.slice(0, 50))} is not a range of lines. Count from 1 and write them as "1,4-6".`,
    );
  });
  if (!intervals.length) return;

  // Each interval takes on the reach of those before it, so only the last one that starts by a line need be asked.
  let reach = 0;
  for (const interval of intervals.sort((a, b) => a[0] - b[0])) {
    reach = Math.max(reach, interval[1]);
    interval[1] = reach;
  }

  return (line) => {
    let low = 0;
    for (let high = intervals.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((intervals[middle] as Interval)[0] <= line) low = middle + 1;
      else high = middle;
    }
    return low > 0 && line <= (intervals[low - 1] as Interval)[1];
  };
}
