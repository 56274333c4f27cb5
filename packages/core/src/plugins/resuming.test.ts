import javascript from "@tintline/languages/javascript";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../../../test/fuzzing";
import { run } from "../../test/plugin-helpers";
import { ansiColors, commentNotation, definePlugin, markLines, markWord, notation, stripComments } from "../index";
import { fenceOptions } from "../markdown/fence";
import { createPipeline } from "../pipeline/create-pipeline";
import { defineReader } from "./define-reader";
import { diffSigns } from "./diff-signs";

const PIECES = [
  ..."+->• \r`",
  ...["\n", "\n", "\n+", "\n-", "\n ", "\n  ", "\r\n", "let a", "if (a) {", "}", "/*", "*/", "\x1b[31m", "\x1b[K"],
  ...[" // [!code ++]", " // [!code focus:2]", "\n// [!code word:a]\n", "\n// hide-start\n", "\n// hide-end\n"],
  ...["\n--- a/x", "\n+++ b/x", "\n@@ -1 +1 @@\n", "\ndiff -u a b"],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: "max" }).map((pieces) => pieces.join(""));

const PLUGINS = [
  ansiColors(),
  diffSigns,
  commentNotation(),
  notation(),
  markLines({ focused: 2 }),
  markWord("a"),
  stripComments(),
  definePlugin({ code: (code) => code.replace("let", "var") }),
  ...fenceOptions("js /a/2-3 /\\w+.a/", {}).plugins,
];
const plugins = fc.shuffledSubarray(PLUGINS, { minLength: 1, maxLength: 3 });

/** `toEqual` skips the types of a line, which are no item of its array. */
const spelledOut = (lines) => lines.map((line) => ({ ...line }));

test("code that grows is read as it is at once", () => {
  const property = fc.property(text, plugins, fc.integer({ min: 1, max: 12 }), (code, chosen, step) => {
    const pipeline = createPipeline();
    for (let end = 0; end < code.length + step; end += step) {
      const soFar = code.slice(0, end);
      expect(spelledOut(pipeline(soFar, javascript, undefined, chosen))).toEqual(spelledOut(run(soFar, chosen)));
    }
  });
  fc.assert(property, fuzzing(100));
});

test("code that is edited, or gets other plugins, is read as it is at once", () => {
  const steps = fc.array(fc.tuple(text, fc.option(plugins, { freq: 2 })), { minLength: 2, maxLength: 4 });
  const property = fc.property(text, text, plugins, steps, (start, end, usual, edits) => {
    const pipeline = createPipeline();
    for (const [middle, others] of edits) {
      const [code, chosen] = [start + middle + end, others ?? usual];
      expect(spelledOut(pipeline(code, javascript, undefined, chosen))).toEqual(spelledOut(run(code, chosen)));
    }
  });
  fc.assert(property, fuzzing(100));
});

test.each([
  ["notation", notation(), "+a(•b•); // [!code hl]\n"],
  ["a diff", diffSigns, " a;\n-b;\n+c;\n"],
  ["escapes", ansiColors(), "\x1b[31ma\rb\n"],
])("a chunk leaves the finished lines of %s alone", (_, reader, lines) => {
  const visited = [];
  const counted = { ...reader, tokens: (...given) => (visited.push(given[1]), reader.tokens(...given)) };
  const readings = [];
  const spy = defineReader([() => (reading) => (readings.push(reading.lines), reading)]);
  const pipeline = createPipeline();
  const { length } = pipeline(lines.repeat(20), javascript, undefined, [counted, spy]);
  visited.length = 0;
  pipeline(lines.repeat(21), javascript, undefined, [counted, spy]);
  expect(Math.min(...visited)).toBeGreaterThanOrEqual(length - 1);
  expect(readings[1][length - 3]).toBe(readings[0][length - 3]);
});
