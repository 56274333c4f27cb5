import fc from "fast-check";
import { expect, it } from "vitest";
import { createChunker } from "./chunks";

let made = 0;
const newLines = (length) => Array.from({ length }, () => [{ types: ["plain"], content: `${made++}` }]);

it("keeps every other chunk when a line is added near the top", () => {
  const chunksOf = createChunker();
  const lines = newLines(1000);
  const before = chunksOf(lines);
  const after = chunksOf(lines.toSpliced(3, 0, ...newLines(1)));
  expect(after.map((chunk) => chunk.key)).toEqual(before.map((chunk) => chunk.key));
  expect(after.filter((chunk) => !before.includes(chunk))).toEqual([after[0]]);
});

it("makes few chunks of lines that come one by one", () => {
  const chunksOf = createChunker();
  const lines = newLines(500);
  for (let count = 1; count < 500; count++) chunksOf(lines.slice(0, count));
  expect(chunksOf(lines).length).toBeLessThan(20);
});

it("holds all lines in small chunks with distinct keys after any edits", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(300), fc.nat(100), fc.nat(150))), (edits) => {
      const chunksOf = createChunker();
      let lines = [];
      for (const [at, removed, added] of edits) {
        lines = lines.toSpliced(at, removed, ...newLines(added));
        const chunks = chunksOf(lines);
        expect(chunks.flatMap((chunk) => chunk.lines)).toEqual(lines);
        expect(new Set(chunks.map((chunk) => chunk.key)).size).toBe(chunks.length);
        expect(chunks.every((chunk) => chunk.lines.length > 0 && chunk.lines.length < 100)).toBe(true);
      }
    }),
  );
});
