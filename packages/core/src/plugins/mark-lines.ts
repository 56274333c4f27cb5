import { definePurePlugin } from "../pipeline/define-plugin";
import type { LineProperties, Plugin } from "../pipeline/plugin";
import { type LineRanges, parseLineRanges } from "./line-ranges";
import { withMarkStyles } from "./mark-styles";

/** The lines to mark in each way. */
export interface LineMarks {
  highlighted?: LineRanges;
  inserted?: LineRanges;
  deleted?: LineRanges;
  error?: LineRanges;
  warning?: LineRanges;
  /** All other lines get the type `line-dimmed`. */
  focused?: LineRanges;
}

export type LineMark = keyof LineMarks;

export const LINE_MARKS: readonly LineMark[] = ["highlighted", "inserted", "deleted", "warning", "error", "focused"];

/** The types of a line with these marks, in a block where some line is focused or none is. */
export function markedLineProps(marks: readonly LineMark[], hasFocus: boolean): LineProperties | undefined {
  const types = marks.map((mark) => `line-${mark}`);
  if (hasFocus && !marks.includes("focused")) types.push("line-dimmed");
  return types.length ? { types } : undefined;
}

/**
 * Gives lines the types `line-highlighted`, `line-inserted`, `line-deleted`, `line-error`, `line-warning` and
 * `line-focused`.
 * Ranges alone, as in `markLines("1,4-6")`, are highlighted.
 *
 * @throws RangeError if a range is malformed.
 */
export function markLines(marks: LineRanges | LineMarks): Plugin {
  const given = (
    typeof marks === "object" && !Array.isArray(marks) ? { ...marks } : { highlighted: marks }
  ) as LineMarks;
  const tests = new Map<LineMark, (line: number) => boolean>();
  for (const mark of Object.keys(given) as LineMark[]) {
    if (!LINE_MARKS.includes(mark)) {
      throw new TypeError(`Tintline: markLines has no mark "${mark}". It has ${LINE_MARKS.join(", ")}.`);
    }
    const test = parseLineRanges(given[mark] ?? "");
    if (test) tests.set(mark, test);
  }
  return definePurePlugin(
    {
      theme: withMarkStyles,
      lineProps: (_tokens, line) =>
        markedLineProps(
          LINE_MARKS.filter((mark) => tests.get(mark)?.(line)),
          tests.has("focused"),
        ),
    },
    JSON.stringify(given),
  );
}
