import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../../../test/fuzzing";
import { lineTypes, run } from "../../test/plugin-helpers";
import { parseLineRanges } from "./line-ranges";
import { markLines } from "./mark-lines";

const CODE = "a\nb\n\nd";
const H = "line-highlighted";

test.each([["1,3-4"], [" 4 , 1,3 - 3,"], [[1, "3-4"]], [{ highlighted: "3-999999999,1" }]])(
  "highlights %j",
  (ranges) => {
    expect(lineTypes(run(CODE, [markLines(ranges)]))).toEqual([H, "", H, H]);
  },
);

test("combines marks, and dims what is not focused", () => {
  expect(lineTypes(run(CODE, [markLines({ inserted: 1, deleted: 2, focused: "2-3" })]))).toEqual([
    "line-inserted line-dimmed",
    "line-deleted line-focused",
    "line-focused",
    "line-dimmed",
  ]);
});

test("an empty range marks and dims nothing", () => {
  expect(lineTypes(run(CODE, [markLines({ focused: "", inserted: undefined }), markLines([])]))).toEqual([
    "",
    "",
    "",
    "",
  ]);
});

test.each(["0", "3-1", "a", "1-", "-1", "1.5", "1 2"])("names the bad range %j", (range) => {
  expect(() => markLines(`1,${range}`)).toThrow(`"${range}" is not a range of lines`);
});

test("names an unknown mark", () => {
  expect(() => markLines({ highlight: "1" })).toThrow('no mark "highlight"');
});

test("ranges in any order hold exactly their lines", () => {
  const ranges = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.nat(10)), { minLength: 1 });
  fc.assert(
    fc.property(ranges, fc.integer({ min: 1, max: 45 }), (pairs, line) => {
      const has = parseLineRanges(pairs.map(([first, more]) => `${first}-${first + more}`));
      expect(has(line)).toBe(pairs.some(([first, more]) => first <= line && line <= first + more));
    }),
    fuzzing(300),
  );
});
