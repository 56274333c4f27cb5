import {
  createDocument,
  notation,
  showWhitespace,
  stripComments,
  toHast,
  tokenize,
  tokenizeLine,
} from "@tintline/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AWKWARD, fuzzing } from "../../../test/fuzzing";
import { grammarNames, loadGrammar, samplesOf, textOf } from "./samples";

const settings = fuzzing(30);

/** Edits that remove a stretch, and put in its place an awkward character or another piece of the sample. */
function edits(sample) {
  const piece = fc.tuple(fc.nat(sample.length), fc.nat(60)).map(([at, length]) => sample.slice(at, at + length));
  const text = fc.oneof(
    piece,
    fc.constantFrom(...AWKWARD, "```", "/*", "${", " // [!code ++]", "•", ...`"'\`(){}[]<>#`),
  );
  return fc.array(fc.record({ at: fc.nat(sample.length), remove: fc.nat(30), text, append: fc.boolean() }), {
    maxLength: 10,
  });
}

const edited = (code, { at, remove, text }) => code.slice(0, at) + text + code.slice(at + remove);
const textIn = (node) => node.value ?? node.children.map(textIn).join("");
// Far quicker than a deep comparison of thousands of tokens.
const serialise = (lines) =>
  lines.map((line) => line.map(({ types, content }) => `${content}‹${types}›`).join("")).join("\n");

describe.each(grammarNames)("%s", (name) => {
  const sample = samplesOf(name)
    .map(({ code }) => code)
    .join("\n");

  test("tokens rebuild any text, and resuming line by line gives the same", async () => {
    const grammar = await loadGrammar(name);
    fc.assert(
      fc.property(edits(sample), (changes) => {
        const code = changes.reduce(edited, sample);
        const lines = tokenize(code, grammar);
        expect(textOf(lines)).toBe(code.replace(/\r\n?/g, "\n"));
        expect(lines.flat().filter(({ content, types }) => !content || !types.length)).toEqual([]);
        const splitsPair = (token, index, line) =>
          /[\uD800-\uDBFF]$/.test(token.content) && /^[\uDC00-\uDFFF]/.test(line[index + 1]?.content);
        expect(lines.filter((line) => line.some(splitsPair))).toEqual([]);

        let state;
        const resumed = code.split(/\r\n?|\n/).map((text) => {
          const result = tokenizeLine(text, grammar, state);
          state = result.state;
          return result.tokens;
        });
        expect(serialise(resumed)).toBe(serialise(lines));
      }),
      settings,
    );
  });

  test("plugins take any text, and only ever leave some of it out", async () => {
    const language = await loadGrammar(name);
    const plugins = [notation(), stripComments(), showWhitespace()];
    fc.assert(
      fc.property(edits(sample), (changes) => {
        const code = changes.reduce(edited, sample);
        const shown = textIn(toHast(code, { language, plugins })).match(/\S/g) ?? [];
        let at = -1;
        expect(shown.every((character) => (at = code.indexOf(character, at + 1)) >= 0)).toBe(true);
      }),
      fuzzing(10),
    );
  });

  test("any series of appends and edits equals tokenizing afresh", async () => {
    const grammar = await loadGrammar(name);
    fc.assert(
      fc.property(fc.nat(sample.length), edits(sample), (length, changes) => {
        const document = createDocument(grammar);
        let code = sample.slice(0, length);
        document.update(code);
        for (const change of changes) {
          code = change.append ? code + change.text : edited(code, change);
          if (change.append) document.append(change.text);
          else document.update(code);
          expect(serialise(document.lines)).toBe(serialise(tokenize(code, grammar)));
        }
      }),
      settings,
    );
  });
});
