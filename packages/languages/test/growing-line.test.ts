import { createDocument, tokenize } from "@tintline/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../../test/fuzzing";
import { scanGrownLine } from "../../core/src/tokenizer/growing-line";
import { sameState, scanLine, startState } from "../../core/src/tokenizer/scan-line";
import json from "../src/grammars/json";
import { grammarNames, loadGrammar, samplesOf } from "./samples";

const serialise = (tokens) => tokens.map(({ types, content }) => `${content}‹${types}›`).join("");

// A document resumes only within long lines, so this calls what it uses.
test.each(grammarNames)("[%s] a line that grows piece by piece equals the line scanned at once", async (name) => {
  const grammar = await loadGrammar(name);
  const lines = samplesOf(name).flatMap(({ code }) => code.split("\n"));
  const joined = fc.tuple(
    fc.nat(lines.length - 1),
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom(" ", "", "😀", "\u00a0"),
  );
  fc.assert(
    fc.property(joined, fc.integer({ min: 1, max: 7 }), ([first, count, glue], size) => {
      const before = lines
        .slice(0, first)
        .reduce((state, text) => scanLine(text, state, []).after, startState(grammar));
      const whole = lines.slice(first, first + count).join(glue);
      let grown = scanLine("", before, []);
      for (let end = size; end < whole.length + size; end += size) {
        const expected = scanLine(whole.slice(0, end), before, []);
        grown = scanGrownLine(expected.text, grown, []);
        if (serialise(grown.tokens) !== serialise(expected.tokens)) expect(grown.tokens).toEqual(expected.tokens);
        if (!sameState(grown.after, expected.after)) expect.fail(`The state differs after ${expected.text}`);
      }
    }),
    fuzzing(15),
  );
});

test.each([
  ["small values", `[${'{"id":12,"name":"a b"},'.repeat(200)}`],
  ["one string with escapes", `{"path":"a.ts","content":"${'let a = \\"b\\";\\n'.repeat(300)}`],
])("a long line of JSON with %s keeps its earlier tokens as it streams", (_, text) => {
  const document = createDocument(json);
  let [line] = document.lines;
  let earlier = line;
  for (let at = 0; at < text.length; at += 20) {
    document.append(text.slice(at, at + 20));
    earlier = line;
    [line] = document.lines;
  }
  expect(document.lines).toEqual(tokenize(text, json));
  expect(line.filter((token, index) => token !== earlier[index]).length).toBeLessThan(40);
});
