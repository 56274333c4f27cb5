import { createTwoFilesPatch } from "diff";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AWKWARD, fuzzing } from "../../../../test/fuzzing";
import { compareLines, linesOf } from "./compare-lines";
import { createPatchReader } from "./read-patch";
import { resolveHunk } from "./resolve-hunk";
import { reviewHunksOf } from "./review-hunks";

function hunksOf({ before, after }, compareLineEndings = false) {
  const [olds, news] = [linesOf(before, compareLineEndings, after), linesOf(after, compareLineEndings, before)];
  const whole = {
    before: olds,
    after: news,
    lines: compareLines(olds, news),
    starts: { before: 1, after: 1 },
    offset: 0,
  };
  return [...reviewHunksOf({ hunks: [whole] }, compareLineEndings).values()];
}

const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces, "\n", "\n", "\n", "\n"), { maxLength: 12 }).map((all) => all.join(""));

/** Few different lines, so that most of them match in several places. */
const pairs = fc
  .array(fc.tuple(fc.oneof(textOf(["a", "b"]), textOf(["a", ...AWKWARD])), fc.constantFrom("before", "after", "both")))
  .map((parts) => {
    const without = (other) => parts.map(([part, side]) => (side === other ? "" : part)).join("");
    return { before: without("after"), after: without("before") };
  });

const picks = fc.infiniteStream(fc.nat());
const withLf = (text) => text.replace(/\r\n?/g, "\n");

describe.each([
  ["accept", "after"],
  ["reject", "before"],
] as const)("to %s every hunk gives `%s`", (decision, side) => {
  it("in any order, when the diff is made anew after each", () => {
    fc.assert(
      fc.property(pairs, fc.boolean(), picks, (given, compareLineEndings, order) => {
        let texts = given;
        let hunks = hunksOf(texts, compareLineEndings);
        fc.pre(hunks.length > 0);
        for (let turns = 0; hunks.length > 0; turns++) {
          expect(turns).toBeLessThan(200);
          texts = resolveHunk(texts, hunks[order.next().value % hunks.length], decision);
          hunks = hunksOf(texts, compareLineEndings);
        }
        expect(texts).toEqual({ before: given[side], after: given[side] });
      }),
      fuzzing(500),
    );
  });

  it("in any order, with the hunks of the first diff", () => {
    fc.assert(
      fc.property(pairs, fc.boolean(), picks, (given, compareLineEndings, order) => {
        let texts = given;
        const hunks = hunksOf(texts, compareLineEndings);
        fc.pre(hunks.length > 0);
        while (hunks.length > 0) {
          texts = resolveHunk(texts, hunks.splice(order.next().value % hunks.length, 1)[0], decision);
        }
        expect(texts).toEqual({ before: given[side], after: given[side] });
      }),
      fuzzing(500),
    );
  });

  it.each([0, 3])("with the hunks of a patch that has %i lines of context", (context) => {
    const before = Array.from({ length: 60 }, (_, at) => `line ${at}\n`).join("");
    const after = before.replace("line 2\n", "").replace("line 20\n", "$&new\nnewer\n").replace("line 59\n", "last");
    const [file] = createPatchReader(false)(
      createTwoFilesPatch("a.txt", "a.txt", before, after, "", "", { context }),
    ).files;
    const hunks = [...reviewHunksOf(file).values()];
    expect(hunks.map((hunk) => [hunk.file, hunk.before.start, hunk.after.start])).toEqual([
      ["a.txt", 3, 3],
      ["a.txt", 22, 21],
      ["a.txt", 60, 61],
    ]);
    const given = { before, after };
    for (const order of [hunks, hunks.toReversed()]) {
      const texts = order.reduce((pair, hunk) => resolveHunk(pair, hunk, decision), given);
      expect(texts).toEqual({ before: given[side], after: given[side] });
    }
  });
});

it("ends with one text, whatever is decided", () => {
  fc.assert(
    fc.property(pairs, picks, (given, order) => {
      let texts = given;
      for (let hunks = hunksOf(texts); hunks.length > 0; hunks = hunksOf(texts)) {
        const pick = order.next().value;
        texts = resolveHunk(texts, hunks[(pick >> 1) % hunks.length], pick % 2 ? "accept" : "reject");
      }
      expect(withLf(texts.before)).toBe(withLf(texts.after));
    }),
    fuzzing(300),
  );
});

const given = { before: "a\nb\nc\nd\n", after: "A\nA2\nb\nc\nD\n" };

it("changes one side, and leaves the other hunks", () => {
  const [first, second] = hunksOf(given);
  expect(second).toEqual({
    index: 1,
    before: { start: 4, lines: ["d"] },
    after: { start: 5, lines: ["D"] },
    compareLineEndings: false,
  });
  const accepted = resolveHunk(given, first, "accept");
  expect(accepted).toEqual({ before: "A\nA2\nb\nc\nd\n", after: given.after });
  expect(resolveHunk(accepted, first, "accept")).toEqual(accepted);
  expect(resolveHunk(accepted, second, "reject")).toEqual({ before: accepted.before, after: accepted.before });
});

it("gives moved lines the line breaks of the text that takes them", () => {
  const texts = { ...given, before: given.before.replaceAll("\n", "\r\n") };
  expect(resolveHunk(texts, hunksOf(texts)[0], "accept").before).toBe("A\r\nA2\r\nb\r\nc\r\nd\r\n");
});

it("takes a hunk that has been through JSON", () => {
  const hunk = JSON.parse(JSON.stringify(hunksOf(given)[1]));
  expect(resolveHunk(given, hunk, "reject").after).toBe("A\nA2\nb\nc\nd\n");
});

it("names what is wrong", () => {
  const [hunk] = hunksOf(given);
  expect(() => resolveHunk({ ...given, before: "other\n" }, hunk, "accept")).toThrow("do not hold this hunk");
  expect(() => resolveHunk(given, hunk, "keep" as any)).toThrow('"accept" or "reject", not keep');
  expect(() => resolveHunk({ before: "" } as any, hunk, "accept")).toThrow("needs the strings");
});
