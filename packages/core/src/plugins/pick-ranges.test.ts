import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../../../test/fuzzing";
import { run, textOf } from "../../test/plugin-helpers";
import { MAX_RANGE_DEPTH, pickRanges } from "./pick-ranges";

const range = (column, length, id, line = 1) => ({ line, column, length, properties: { id } });
const idsByCharacter = (line) =>
  line.flatMap((token) => [...token.content].map(() => token.ranges?.map(({ id }) => id) ?? []));

test("each character has exactly the ranges over it", () => {
  const code = "const a = f(1, 'two');";
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(25), fc.nat(25))), (pairs) => {
      const lines = run(code, [pickRanges(pairs.map(([column, length], id) => range(column, length, id)))]);
      expect(textOf(lines)).toBe(code);
      expect(idsByCharacter(lines[0]).map((ids) => ids.sort((a, b) => a - b))).toEqual(
        [...code].map((_, at) =>
          pairs.flatMap(([column, length], id) => (column <= at && at < column + length ? [id] : [])),
        ),
      );
    }),
    fuzzing(300),
  );
});

test("lists the wider range first, and stops at the end of the line", () => {
  const lines = run("x\nabc\ny", [
    pickRanges([range(0, 1, "in", 2), range(0, Infinity, "out", 2), range(0, 1, "far", 9)]),
  ]);
  expect(lines.map(idsByCharacter)).toEqual([[[]], [["out", "in"], ["out"], ["out"]], [[]]]);
});

test("never splits a character", () => {
  expect(run("😀😀", [pickRanges([range(0, 1, "a")])])[0].map((token) => token.content)).toEqual(["😀", "😀"]);
});

test("nests no deeper than the limit, and keeps the text", () => {
  const code = "a".repeat(20_000);
  const lines = run(code, [pickRanges(Array.from(code, (_, at) => range(at, 10_000, at)))]);
  expect(textOf(lines)).toBe(code);
  expect(Math.max(...lines[0].map((token) => token.ranges?.length ?? 0))).toBe(MAX_RANGE_DEPTH);
});

test.each([
  [range(0, 1, "a", 0), "[1].line"],
  [range(-1, 1), "[1].column"],
  [range(0, "2"), "[1].length"],
  [null, "[1].line"],
])("names the fault in %j", (bad, message) => {
  expect(() => pickRanges([range(0, 1), bad])).toThrow(message);
});
