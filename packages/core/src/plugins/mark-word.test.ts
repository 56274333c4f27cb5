import { expect, test } from "vitest";
import { run, textOf, typed } from "../../test/plugin-helpers";
import { markWord } from "./mark-word";

test("marks across tokens, which keep their types", () => {
  expect(typed(run("let ab = f(1)", [markWord("b = f(", "hit")]), "hit")).toEqual([
    ["b ", "hit"],
    ["= ", "operator hit"],
    ["f", "function hit"],
    ["(", "punctuation hit"],
  ]);
});

test.each([/to\w+/i, /to\w+/gi, /to\w+/iy])("finds every match of %s, on every run", (regex) => {
  const plugins = [markWord(regex)];
  for (let round = 0; round < 2; round++) {
    expect(typed(run("x TODO y todo\ntop", plugins), "marked").map(([text]) => text)).toEqual(["TODO", "todo", "top"]);
  }
});

test("replaces a match once, literally, and on one line", () => {
  expect(textOf(run("a.b + a.b", [markWord("a.b", "x", "$&\nz")]))).toBe("$& z + $& z");
  expect(textOf(run("k = 'sk-123'", [markWord(/sk-(\d+)/, "x", (match) => "*".repeat(match[1].length))]))).toBe(
    "k = '***'",
  );
  expect(run("gone", [markWord("gone", "x", "")])[0][0].empty).toBe(true);
});

test("ignores empty matches, and never splits a character", () => {
  expect(typed(run("abc", [markWord(""), markWord(/x*/)]), "marked")).toEqual([]);
  expect(typed(run("😀", [markWord(/./)]), "marked")).toEqual([["😀", "marked"]]);
});

test("refuses what is neither a string nor a regex", () => {
  expect(() => markWord(undefined)).toThrow("a string or a RegExp");
});
