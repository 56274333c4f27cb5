import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { typedTokens } from "../../test/typed-tokens";
import { tokenize } from "../tokenizer/tokenize";
import { defineLanguage } from "./define-language";

const define = (definition) => defineLanguage({ name: "toy", ...definition });

describe("word lists", () => {
  test("give each list its type, from strings or arrays", () => {
    const toy = define({
      keywords: "if then",
      types: ["int"],
      classes: "List",
      operators: ["+", "and"],
      brackets: "( )",
    });
    expect(typedTokens("if f(1.5) + int and List iffy android x2", toy)).toEqual([
      "if keyword",
      "f function",
      "( punctuation",
      "1.5 number",
      ")  punctuation",
      "+  operator",
      "int builtin",
      "and operator",
      "List class-name",
    ]);
  });

  test("keep metacharacters literal", () => {
    const toy = define({ keywords: "set! c++ a.b @if", operators: ".* [^ \\ $" });
    expect(
      typedTokens("set! c++ cc axb a.b @if @iffy .* x [^ x \\ x $", toy).map((token) => token.split(" ")[0]),
    ).toEqual("set! c++ a.b @if .* [^ \\ $".split(" "));
  });

  test("prefer the longest marker", () => {
    const toy = define({
      operators: "-",
      lineComments: "--",
      blockComments: "--[[ ]]",
      strings: '"',
      multilineStrings: '"""',
    });
    expect(typedTokens('- --[[ a\nb ]] """c\n"d""" -- "e', toy)).toEqual([
      "-  operator",
      "--[[ a comment",
      "b ]] comment",
      '"""c string',
      '"d""" string',
      '-- "e comment',
    ]);
  });

  test("end a one-line string with its line, and know escapes", () => {
    expect(typedTokens(`'a\\'"\nb`, define({ strings: `" '` }))).toEqual([
      "'a string",
      "\\' string.escape",
      '" string',
    ]);
    expect(typedTokens(`'C:\\' b`, define({ strings: "'", escape: "" }))).toEqual(["'C:\\' string"]);
  });

  test("take pairs of delimiters, also beyond ASCII", () => {
    const toy = define({ strings: [["«", "»"]], blockComments: [["(*", "*)"], "{ }"] });
    expect(typedTokens("«ab» c (* d *) e {f} g", toy)).toEqual(["«ab» string", "(* d *) comment", "{f} comment"]);
  });

  test("honour ignoreCase and wordCharacters", () => {
    const toy = define({ keywords: "end-if", lineComments: "REM", ignoreCase: true, wordCharacters: /[\w-]/ });
    expect(typedTokens("END-IF end-iffy remark rem-x rem a", toy)).toEqual(["END-IF keyword", "rem a comment"]);
  });

  test("of any characters make a language that keeps the text", () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab1_ \\^$.*+?()[]{}|/-\"'#nc«é😀"), maxLength: 12 });
    const lists = fc.record({
      keywords: text,
      operators: text,
      lineComments: text,
      strings: text,
      multilineStrings: text,
      escape: text,
    });
    fc.assert(
      fc.property(lists, text, (definition, code) => {
        const [line] = tokenize(code, define(definition));
        expect(line.map((token) => token.content).join("")).toBe(code || "\n");
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test.each([
    [{ keyword: "if" }, /no option "keyword". The options are .*"keywords"/],
    [{ keywords: [/if/] }, /"keywords" must be a string or an array of strings/],
    [{ blockComments: "/* */ {-" }, /"\{-" has none/],
    [{ strings: [["a", ""]] }, /"strings" must be/],
  ])("refuse %j", (definition, message) => {
    expect(() => define(definition)).toThrow(message);
  });
});

describe("a full grammar", () => {
  test("works, under lower-case names", () => {
    const toy = defineLanguage({ name: "Toy", aliases: [".TY"], states: { root: [[/\d+/, "number"]] } });
    expect(toy).toMatchObject({ name: "toy", aliases: ["ty"] });
    expect(typedTokens("a 1", toy)).toEqual(["1 number"]);
  });

  test.each([
    ["nowhere", 'there is no state "nowhere". The states are "root"'],
    ["constructor", 'there is no state "constructor"'],
    [[/a/, "", { push: "nowhere" }], 'there is no state "nowhere"'],
    [undefined, "a rule is an array"],
    [/a/, "a rule is an array"],
    [[1, "number"], "the match must be"],
    [[" ", "keyword"], "the list of words is empty"],
    [[/a/, { pop: true }], "the types must be"],
    [[/a/, "", "root"], "the options must be an object"],
    [[/a/, "", { untill: /b/ }], 'there is no option "untill"'],
    [[/a/, "", { until: "b" }], '"until" must be a regular expression'],
    [[/a/, "", { pop: -1 }], '"pop" must be'],
    [[/a/, "", { recall: true }], '"recall" must be'],
    [[/a/, "", { scope: "string" }], '"scope" needs "push" or "until"'],
    [[/(a)/, "", { until: /b/, remember: 2 }], '"remember" names group 2, but the match has 1'],
    [[/a/, "", { until: /b/, embed: 1 }], '"embed" names group 1, but the match has 0'],
    [[/a/, "", { until: /b/, embed: { name: "x", tokenize() {} } }], '"embed" must be a grammar'],
    [[/(a)b/, ["x", "y"]], "types for 2 groups, but the match has 1"],
    [[RegExp("a", "v")], "the v flag"],
    [[/a/, "", { before: RegExp("a", "v") }], "the v flag"],
    [[/\p{L}/], "needs the u flag"],
    [[/\cI/], "\\c escape"],
    [[/(?<é>a)/], "group name"],
    [[/#.*\n/], "needs a line break"],
    [["if @else", "keyword"], '"@else" can never match, because "@"'],
    [[{ word: /\$/ }], "starts with nothing that is in"],
    [[/a/, "", { after: "dott" }], 'no rule leaves the mark "dott"'],
  ])("refuses the rule %o, and says where it is", (rule, message) => {
    const attempt = () => define({ states: { root: [[/x/], rule] } });
    expect(attempt).toThrow('Tintline: the language "toy", state "root", rule 2');
    expect(attempt).toThrow(message);
  });

  test.each([/[^\n]+/, /a(?:\n|$)/, /\\p\{/, /\\c/, /\\n/, /[(?x]/, /(?<a>b)\k<a>/, /\p{L}/u])(
    "accepts %s",
    (regex) => {
      expect(define({ states: { root: [[regex]] } }).states.root).toEqual([[regex]]);
    },
  );

  test("is followed into states written in place", () => {
    expect(() => define({ states: { root: [[/"/, "string", { push: [["", "escape"]] }]] } })).toThrow(
      'state "root", rule 1 (string), in its "push", rule 1 (escape): the list',
    );
  });

  test.each([
    [{ name: " " }, "needs a name"],
    [{ aliases: "t" }, "must be an array of names"],
    [{ states: {} }, 'needs a state "root"'],
    [{ states: { root: {} } }, "must be an array of rules"],
    [{ states: { root: ["a"], a: ["b"], b: ["a"] } }, "in a cycle: a > b > a"],
    [{ keywords: "if" }, 'no option "keywords"'],
    [{ wordCharacters: /\w*/ }, "neither a blank nor the empty string"],
    [{ wordCharacters: /\w/g }, "no g or y flag"],
  ])("refuses %o", (definition, message) => {
    expect(() => define({ states: { root: [] }, ...definition })).toThrow(message);
  });
});

test.each([{ notAfter: "dto" }, { after: "dot dtt" }])("warns of the misspelt mark in %o", (options) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  define({
    states: {
      root: [
        [/\./, "punctuation", { mark: "dot" }],
        ["if", "keyword", options],
      ],
    },
  });
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/rule 2 \(keyword\): no rule leaves the mark "(dto|dtt)".*"dot"/)],
  ]);
  warn.mockRestore();
});
