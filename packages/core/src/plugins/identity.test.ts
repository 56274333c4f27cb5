import javascript from "@tintline/languages/javascript";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../../../test/fuzzing";
import { run } from "../../test/plugin-helpers";
import { markLines, markWord, notation, pickRanges, showWhitespace, stripComments } from "../index";
import { createPipeline } from "../pipeline/create-pipeline";

const MAKERS = [
  () => notation(),
  () => markLines({ highlighted: "1,3", focused: "2-4" }),
  () => markWord(/a = \d/, "hit", "b"),
  () => pickRanges([{ line: 2, column: 1, length: 6, properties: { href: "#", style: { color: "red" } } }]),
  () => showWhitespace(),
  () => stripComments(),
];
const line = fc.constantFrom("", "let a = 1;", "+\tf(•a•);", "  g(); // [!code --]", "// note;", "x = `a`;");

test("lines before an edit keep their identity, even through plugins made afresh", () => {
  fc.assert(
    fc.property(fc.array(line, { minLength: 1 }), line, fc.shuffledSubarray(MAKERS), (lines, added, makers) => {
      const pipeline = createPipeline();
      const plugins = () => makers.map((make) => make());
      const before = pipeline(lines.join("\n"), javascript, undefined, plugins());
      const code = [...lines, added].join("\n");
      const after = pipeline(code, javascript, undefined, plugins());
      before.forEach((kept, index) => expect(after[index]).toBe(kept));
      expect(after).toEqual(run(code, plugins()));
    }),
    fuzzing(300),
  );
});

test("lines after an edit keep their identity", () => {
  const pipeline = createPipeline();
  const [before, after] = ["a", "a + b"].map((first) =>
    pipeline(
      `${first};\nlet a = 1;\n+\tf(•a•); // c`,
      javascript,
      undefined,
      MAKERS.map((make) => make()),
    ),
  );
  expect(after.map((each, index) => each === before[index])).toEqual([false, true, true]);
});
