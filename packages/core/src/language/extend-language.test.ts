import javascript from "@tintline/languages/javascript";
import { expect, test, vi } from "vitest";
import { typedTokens } from "../../test/typed-tokens";
import { defineLanguage } from "./define-language";
import { extendLanguage } from "./extend-language";

const escape = [/\\./, "escape"] as const;
const toy = defineLanguage({
  name: "toy",
  aliases: ["ty"],
  states: {
    root: [
      [/"/, "string", { until: /"/, push: [escape] }],
      [/'/, "string", { name: "char", until: /'/, push: "inChar" }],
      "code",
    ],
    inChar: [escape],
    code: [
      [/\d+/, "number"],
      [/#\d+/, "hex number"],
    ],
  },
});

test("adds keywords where the language's own count", () => {
  const tokens = typedTokens(
    "when (a.when, [unless]) /** when */ 'when'",
    extendLanguage(javascript, { keywords: "when unless" }),
  );
  expect(tokens.filter((token) => /when|unless/.test(token))).toEqual([
    "when keyword",
    "when property-access",
    "unless keyword",
    "/** when */ comment.doc-comment",
    "when string",
  ]);
});

test("adds keywords to a language that has none", () => {
  expect(typedTokens('if "if"', extendLanguage(toy, { keywords: ["if"] }))).toEqual(["if keyword", '"if" string']);
});

test("adds a rule to root and to what root includes", () => {
  const tokens = typedTokens("@@a; f(@@b)", extendLanguage(javascript, { add: [/@@\w+/, "symbol"] }));
  expect(tokens.filter((token) => token.includes("@"))).toEqual(["@@a symbol", "@@b symbol"]);
});

test("reaches a shared rule in named states and in those written in place", () => {
  const code = `"\\n" '\\n'`;
  expect(typedTokens(code, extendLanguage(toy, { remove: "escape" }))).toEqual(['"\\n" string', "'\\n' string"]);
  const tokens = typedTokens(`"%d" '%d'`, extendLanguage(toy, { before: { escape: [/%d/, "variable"] } }));
  expect(tokens.filter((token) => token.startsWith("%"))).toEqual(["%d string.variable", "%d string.variable"]);
});

test("keeps to one state if asked", () => {
  const tokens = typedTokens(`"\\a" '\\b'`, extendLanguage(toy, { remove: "escape", within: "inChar" }));
  expect(tokens.filter((token) => token.includes("escape"))).toEqual(["\\a string.escape"]);
});

test("replaces all rules of a name, and goes by `name` before the type", () => {
  const changed = extendLanguage(toy, {
    replace: {
      number: [
        [/0/, "boolean"],
        [/x/, "symbol"],
      ],
    },
    remove: ["char"],
  });
  expect(typedTokens(`0 #1 x 'a' "b"`, changed)).toEqual(["0 boolean", "x symbol", '"b" string']);
});

test("adds states", () => {
  const changed = extendLanguage(toy, {
    add: [/\{/, "comment", { until: /\}/, push: "nested" }],
    states: { nested: [[/\{/, "comment", { until: /\}/, push: "nested" }]] },
  });
  expect(typedTokens("{ { } 1 } 2", changed)).toEqual(["{ { } 1 } comment", "2 number"]);
});

test("copies a state that pushes itself", () => {
  const nested = [[/1/, "number"]] as any;
  nested.push([/\(/, "", { until: /\)/, push: nested }]);
  const changed = extendLanguage({ name: "loop", states: { root: nested } }, { replace: { number: [/2/, "number"] } });
  expect(typedTokens("((1 2))", changed)).toEqual(["2 number"]);
});

test("drops the aliases with the name", () => {
  expect(extendLanguage(toy, {})).toMatchObject({ name: "toy", aliases: ["ty"] });
  expect(extendLanguage(toy, { name: "Game" })).toMatchObject({ name: "game", aliases: [] });
  expect(extendLanguage(toy, { name: "game", aliases: ["gm"] }).aliases).toEqual(["gm"]);
});

test("leaves the original as it was", () => {
  const original = structuredClone(toy);
  extendLanguage(toy, { name: "game", keywords: "if", add: [/a/], remove: "escape", replace: { number: [/b/] } });
  expect(toy).toEqual(original);
});

test.each([
  [{ remove: "strings" }, 'there is no rule "strings". The rules are "char", "escape", "number", "string".'],
  [{ replace: { constructor: [/a/] } }, 'there is no rule "constructor"'],
  [{ within: "cod" }, 'there is no state "cod". The states are "root", "inChar", "code"'],
  [{ rules: [] }, 'there is no option "rules"'],
  [{ replace: { number: /a/ } }, '"replace" must be'],
  [{ add: [/a/, "x", { push: "nowhere" }] }, 'rule 1 (x): there is no state "nowhere"'],
  [{ keywords: "set!" }, '"set!" can never match'],
])("refuses %o", (changes: any, message) => {
  expect(() => extendLanguage(toy, changes)).toThrow(message);
});

test.each(["toy", undefined, { name: "whole", tokenize: () => [] }])("refuses to extend %o", (language: any) => {
  expect(() => extendLanguage(language, {})).toThrow("takes a grammar");
});

test("warns of a misspelt mark in a new rule, and not of one that a removed rule used to leave", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const base = defineLanguage({
    name: "base",
    states: {
      root: [
        [/\./, "dot"],
        ["if", "keyword", { notAfter: "dot" }],
      ],
    },
  });
  extendLanguage(base, { remove: "dot", add: ["do", "keyword", { notAfter: "keywrod" }] });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no rule leaves the mark "keywrod"')]]);
  warn.mockRestore();
});
