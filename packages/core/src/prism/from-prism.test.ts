import { refractor } from "refractor/core";
import { beforeEach, expect, test, vi } from "vitest";
import { typedTokens } from "../../test/typed-tokens";
import { tokenize } from "../tokenizer/tokenize";
import { fromPrism, MAX_PRISM_LENGTH, MAX_PRISM_LINE_LENGTH } from "./from-prism";

const grammar = { number: /\d+/ };
const withHooks = (run) => ({ languages: {}, tokenize: refractor.tokenize, hooks: { run } });
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => void warn.mockClear());

test("wraps a grammar", () => {
  const language = fromPrism(grammar, { name: "Toy", aliases: ["ty"], prism: refractor });
  expect(language).toMatchObject({ name: "toy", aliases: ["ty"] });
  expect(typedTokens("a 1\r\n2", language)).toEqual(["1 number", "2 number"]);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ["it is over the limit of 100000", "1\n".repeat(MAX_PRISM_LENGTH / 2)],
  ["a line is over the limit of 5000", "1".repeat(MAX_PRISM_LINE_LENGTH)],
])("is plain, with one warning, when %s", (reason, longest) => {
  const language = fromPrism(grammar, { name: "toy", prism: refractor });
  expect(typedTokens(longest, language)).not.toEqual([]);
  expect(typedTokens(`${longest}1`, language)).toEqual([]);
  expect(tokenize(`${longest}1`, language).map(([token]) => token.content)).toEqual(`${longest}1`.split("\n"));
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(reason));
});

test("keeps text that a hook changes", () => {
  const prism = withHooks((name, environment) => {
    if (name === "before-tokenize") environment.code = environment.code.replace("secret\n3", "?");
  });
  expect(tokenize("1\n2 secret\n3", fromPrism(grammar, { name: "toy", prism }))).toEqual([
    [{ types: ["number"], content: "1" }],
    [{ types: ["plain"], content: "2 secret" }],
    [{ types: ["plain"], content: "3" }],
  ]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("changed their text"));
});

test("is plain when Prism overflows the stack, and lets other errors through", () => {
  const endless: any = { group: { pattern: /a/ } };
  endless.group.inside = endless;
  expect(tokenize("a", fromPrism(endless, { name: "toy", prism: refractor }))).toEqual([
    [{ types: ["plain"], content: "a" }],
  ]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("nested too deeply"));
  expect(() => tokenize("a", fromPrism({ word: "a" }, { name: "toy", prism: refractor }))).toThrow(TypeError);
});

test("names what is missing", () => {
  expect(() => fromPrism(undefined as any, { name: "toy", prism: refractor })).toThrow('"toy" is undefined');
  expect(() => fromPrism(grammar, { name: "toy" } as any)).toThrow("needs `prism`");
  expect(() => fromPrism(grammar, undefined as any)).toThrow("needs a name");
});

test("keeps both halves of an emoji in one token", () => {
  const language = fromPrism({ char: /\$./, symbol: /[^\s\w]/ }, { name: "toy", prism: refractor });
  expect(typedTokens("$😀 👋𝒳", language)).toEqual(["$😀 char", "👋 symbol", "𝒳 symbol"]);
});
