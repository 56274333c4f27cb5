import { describe, expect, test } from "vitest";
import { MAX_DEPTH, MAX_LENGTH } from "../limits";
import { tokenize, tokenizeLine } from "./tokenize";

const grammar = (root, rest = {}, states = {}) => ({ name: "test", states: { root, ...states }, ...rest });
const show = (code, language, languages?) =>
  tokenize(code, language, languages)
    .map((line) =>
      line
        .map(({ types, content, empty }) =>
          empty ? "" : types[0] === "plain" ? content : `‹${content}|${types.join(" ")}›`,
        )
        .join(""),
    )
    .join("\n");

describe("lines", () => {
  test("LF, CRLF and CR each end a line, and nothing is trimmed", () => {
    expect(tokenize(" a\r\nb\rc\n", undefined).map((line) => line[0].content)).toEqual([" a", "b", "c", "\n"]);
  });

  test("each empty line has a token of its own, which can be written to", () => {
    const [[first], [second]] = tokenize("\n", grammar([]));
    expect(first).toEqual({ types: ["plain"], content: "\n", empty: true });
    first.content = "";
    first.types.push("mine");
    expect(second).toEqual({ types: ["plain"], content: "\n", empty: true });
  });

  test("equal neighbours merge, and tokens of a kind share their types", () => {
    const [line] = tokenize("((a)", grammar([[/[()]/, "punctuation"]]));
    expect(line.map((token) => token.content)).toEqual(["((", "a", ")"]);
    expect(line[0].types).toBe(line[2].types);
  });

  test("punctuation and operators take one blank along, within their scope", () => {
    const toy = grammar([
      [/\(/, "punctuation", { until: /\)/, scope: "group" }],
      [/,/, "punctuation"],
      [/=/, "operator"],
      [/k/, "keyword"],
    ]);
    const [line] = tokenize("k =  k, , () a", toy);
    expect(line.map((token) => token.content)).toEqual(["k", " ", "= ", " ", "k", ", , ", "()", " a"]);
  });

  test("the blank joins also where a rule could begin with it", () => {
    const toy = grammar([
      [/,/, "punctuation"],
      [/ x/, "keyword"],
    ]);
    expect(show("a, b, x", toy)).toBe("a‹, |punctuation›b‹,|punctuation›‹ x|keyword›");
  });

  test("a line may have more tokens than the buffers begin with", () => {
    const [line] = tokenize("a,".repeat(40_000), grammar([[/,/, "punctuation"]]));
    expect(line).toHaveLength(80_000);
    expect(line.slice(-2).map((token) => token.content)).toEqual(["a", ","]);
  });

  test("no token ends inside a surrogate pair", () => {
    expect(show("\\😀 ", grammar([[/\\./, "escape"]]))).toBe("‹\\😀|escape› ");
  });

  test("a byte-order mark and no-break spaces hide no rule", () => {
    const language = grammar([
      [/^#/, "title"],
      ["if", "keyword"],
    ]);
    expect(show("\uFEFF#\u00A0if", language)).toBe("\uFEFF‹#|title›\u00A0‹if|keyword›");
  });
});

describe("rules", () => {
  test("word lists match whole words, also beyond ASCII", () => {
    expect(show("if iff éif если", grammar([["if если", "keyword"]]))).toBe("‹if|keyword› iff éif ‹если|keyword›");
    expect(show("If a-if", grammar([["IF", "keyword"]], { ignoreCase: true, wordCharacters: /[\w-]/ }))).toBe(
      "‹If|keyword› a-if",
    );
  });

  test("words that begin and end alike are told apart, and one may be on several lists", () => {
    const language = grammar([
      ["cast", "function", { before: /\(/ }],
      ["cost cast", "keyword"],
      ["colt", "builtin"],
    ]);
    expect(show("cart colt cost cast cast(", language)).toBe(
      "cart ‹colt|builtin› ‹cost|keyword› ‹cast|keyword› ‹cast|function›(",
    );
  });

  test("a list applies to the word at which its state is first entered", () => {
    expect(show("if", grammar([[/(?=i)/, "", { push: [["if", "keyword"]] }]]))).toBe("‹if|keyword›");
  });

  test("`before` looks past blanks", () => {
    expect(show("f  (g", grammar([[{ word: /\w/ }, "function", { before: /\(/ }]]))).toBe("‹f|function›  (g");
  });

  test("a mark lasts over comments and line breaks", () => {
    const language = grammar([
      [/#.*/, "comment"],
      [/\./, "", { mark: "dot" }],
      ["if", "keyword", { notAfter: "dot" }],
    ]);
    expect(show("a. # b\n if if", language)).toBe("a. ‹# b|comment›\n if ‹if|keyword›");
  });

  test("groups get their own types, and the rest of the match none", () => {
    expect(show("a=1;", grammar([[/(\w)(-)?(=)\d/, ["key", "never", "operator"]]]))).toBe("‹a|key›‹=|operator›1;");
  });

  test("scopes nest, and `$` recovers at the end of a line", () => {
    const language = grammar([[/"/, "string", { until: /"|$/, push: [[/\\./, "escape"]] }]]);
    expect(show('"a\\"\nb', language)).toBe('‹"a|string›‹\\"|string escape›\nb');
  });

  test("a closer can depend on its opener", () => {
    const heredoc = grammar([[/<<(\w+)/, "string", { remember: 1, until: /^\w+$/, recall: "same" }]]);
    expect(show("<<A\nAB\nA\nb", heredoc)).toBe("‹<<A|string›\n‹AB|string›\n‹A|string›\nb");
    const fence = grammar([[/`+/, "code", { remember: 0, until: /`+/, recall: "asLong" }]]);
    expect(show("``a`b```c", fence)).toBe("‹``a`b```|code›c");
  });

  test("an embedded language ends with its host, and resumes after the host's own tokens", () => {
    const inner = { ...grammar([[/"/, "string", { until: /"/ }]]), name: "inner" };
    const host = grammar([[/<(\w+)>/, "tag", { scope: "", until: /<>/, embed: 1, push: [[/%/, "mine"]] }]]);
    expect(show('<inner>"a%b<>c', host, [inner])).toBe('‹<inner>|tag›‹"a|string›‹%|mine›‹b|string›‹<>|tag›c');
    expect(show('<other>"a<>', host, [inner])).toBe('‹<other>|tag›"a‹<>|tag›');
  });

  test("a grammar that loops without advancing still ends", () => {
    expect(
      show(
        "ab c",
        grammar([
          [/(?:)/, "", { push: "root" }],
          [/(?:)/, "", { pop: true }],
        ]),
      ),
    ).toBe("ab c");
    expect(show("ab c", grammar([[/(?:)/, "", { push: [[/(?:)/, "", { pop: true }]] }]]))).toBe("ab c");
  });
});

describe("limits and bad input", () => {
  test("past the nesting limit the text is whole and nests no further", () => {
    const language = grammar([[/\(/, "inside", { until: /\)/, push: "root" }]]);
    const code = `${"(".repeat(100_000)}${")".repeat(MAX_DEPTH)}x`;
    expect(tokenize(code, language)[0].map((token) => token.content)).toEqual([code.slice(0, -1), "x"]);
  });

  test("past the size limit it throws a RangeError that names it", () => {
    expect(() => tokenize("a".repeat(MAX_LENGTH + 1), grammar([]))).toThrow(
      new RangeError("Tintline: the code is over the limit of 10000000 characters."),
    );
  });

  test("names the cause of a wrong argument", () => {
    expect(() => tokenize("a", "js" as any)).toThrow(/not the name "js"/);
    expect(() => tokenize("a", grammar(["gone"]))).toThrow(/"test" has no state "gone"/);
    expect(() => tokenizeLine("a\nb", grammar([]))).toThrow(/one line/);
    expect(() => tokenizeLine("a", grammar([]), tokenizeLine("a", grammar([])).state)).toThrow(/does not come from/);
  });
});

test("tokenizeLine gives offsets, and a state can be resumed from more than once", () => {
  const language = grammar([[/\/\*/, "comment", { until: /\*\// }]]);
  const { state } = tokenizeLine("/*", language);
  for (let round = 0; round < 2; round++) {
    expect(tokenizeLine("*/ a", language, state).tokens).toEqual([
      { types: ["comment"], content: "*/", start: 0, end: 2 },
      { types: ["plain"], content: " a", start: 2, end: 4 },
    ]);
  }
});

test("a blank after an empty match of punctuation is not lost", () => {
  const language: any = { name: "test", states: { root: [[/^/, "punctuation", { after: "start" }]] } };
  const [first, second] = [tokenize("  a", language), tokenize("  a", language)];
  expect([first, second]).toEqual([[[{ types: ["plain"], content: "  a" }]], first]);
});
