import { describe, expect, test, vi } from "vitest";
import { defineLanguage } from "../language/define-language";
import { createDocument } from "./create-document";
import { asGuest } from "./guests";
import { tokenize, tokenizeLine } from "./tokenize";

const shown = (lines) =>
  lines.map((line) => line.map(({ types, content }) => `${content}‹${types.join(" ")}›`).join(""));

const host = defineLanguage({
  name: "host",
  states: {
    root: [
      [/^(~+)(\w+)$/, "", { until: /^~+$/, remember: 1, recall: "same", embed: 2, namesEmbed: true, push: [[/^> /]] }],
    ],
  },
});
const words = defineLanguage({ name: "words", keywords: "if" });

/** Takes all between braces for a comment, which it can tell only from the whole text. */
const braces = asGuest({
  name: "braces",
  tokenize: vi.fn((code) => {
    const [start, end] = [code.indexOf("{"), code.indexOf("}")];
    let at = 0;
    return code.split("\n").map((content) => {
      const isComment = at >= start && at <= end;
      at += content.length + 1;
      return [
        content
          ? { types: [isComment ? "comment" : "plain"], content }
          : { types: ["plain"], content: "\n", empty: true },
      ];
    });
  }),
});

test("embedded text is named after the innermost language, and its untyped text is plain", () => {
  expect(shown(tokenize("~~host\n~words\nif x", host, [words]))[2]).toBe(
    "if‹embedded language-words keyword› x‹embedded language-words plain›",
  );
});

describe("an embedded language that takes only whole texts", () => {
  const code = "~braces\n> {a\n\n> b}\n> c\n~\n{x}";

  test("gets all of its lines at once, without what the host takes", () => {
    expect(shown(tokenize(code, host, [braces])).slice(1)).toEqual([
      "> ‹plain›{a‹embedded language-braces comment›",
      "\n‹plain›",
      "> ‹plain›b}‹embedded language-braces comment›",
      "> ‹plain›c‹embedded language-braces plain›",
      "~‹plain›",
      "{x}‹plain›",
    ]);
  });

  test("streams to the same tokens, and is left alone once it is closed", () => {
    const document = createDocument(host, [braces]);
    [...code].forEach((character, at) => {
      document.append(character);
      expect(document.lines).toEqual(tokenize(code.slice(0, at + 1), host, [braces]));
    });
    const before = document.lines;
    braces.tokenize.mockClear();
    document.append(" more");
    expect(document.lines[1]).toBe(before[1]);
    expect(braces.tokenize).not.toHaveBeenCalled();
  });
});

test("states that wait for the next line follow one another in order", () => {
  const heredocs = defineLanguage({
    name: "heredocs",
    states: {
      root: [
        [/<<(\w+)/, "opener", { nextLine: true, until: /^\w+$/, remember: 1, recall: "same", scope: "string" }],
        [/\d/, "number"],
      ],
    },
  });
  expect(shown(tokenize("<<A <<B 1\nB\nA\n2\nB\n3", heredocs))).toEqual([
    "<<A‹opener› ‹plain›<<B‹opener› ‹plain›1‹number›",
    "B‹string›",
    "A‹string opener›",
    "2‹string›",
    "B‹string opener›",
    "3‹number›",
  ]);
});

test("a language that brings its own way to resume is asked only for lines that change", () => {
  const read = vi.fn((content, depth) => ({
    tokens: [{ types: [`depth-${depth}`], content }],
    after: stateAt(content.includes("{") ? depth + 1 : depth),
  }));
  const stateAt = (depth) => ({
    origin: read,
    depth,
    readLine: (text) => read(text, depth),
    equals: (other) => other.depth === depth,
  });
  const language = { name: "depths", tokenize: () => [], start: stateAt(0) };
  const document = createDocument(language);
  document.update("a{\nb\nc");
  expect(shown(document.lines)).toEqual(["a{‹depth-0›", "b‹depth-1›", "c‹depth-1›"]);
  read.mockClear();
  document.update("a{\nB\nc");
  expect(shown(document.lines)[1]).toBe("B‹depth-1›");
  expect(read.mock.calls).toEqual([["B", 1]]);
  expect(tokenizeLine("b", language, tokenizeLine("{", language).state).tokens[0].types).toEqual(["depth-1"]);
});
