import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { fuzzing } from "../../../../test/fuzzing";
import { run, typed } from "../../test/plugin-helpers";
import { plainText } from "../language/find-language";
import { createMatcher } from "./counted-pattern";
import { fenceOptions } from "./fence";

const marked = (meta, code, type = "marked") =>
  typed(run(code, fenceOptions(`text ${meta}`, {}).plugins, plainText), type).map(([text]) => text);

test.each([
  ["/a.c/", "a.c abc", ["a.c"]],
  ["/f(/", "f(1)", ["f("]],
  ["/a\\/b/", "a/b", ["a/b"]],
  ["/ca[rt]/", "car cab cat", ["car", "cat"]],
  ["//us.*//", "ls /usr/bin/a", ["/usr/bin/"]],
  ["/ca(r|t)/", "car cat", ["r", "t"]],
  ["/(\\w+)=\\S+/", "a=1 bc=2", ["a", "bc"]],
  ["/<slot .*?/>/", '<b><slot name="a" /></b>', ['<slot name="a" />']],
  ["/^\\s*(\\w+)\\s*=\\s*(.+);$/", "  a = 1;", ["a", "1"]],
  ["/(?:\\w+\\.)+\\w+/", "f(a.b.c)", ["a.b.c"]],
  ["/(?<=a )(?<q>['\"]).*?\\k<q>/", "a 'b\"' 'c'", ["'"]],
  ["/a\\d/2-3", "a\\d a\\d\na\\d a\\d", ["a\\d", "a\\d"]],
  ["/a/1,3#x /b/#y", "ab a-a", ["a", "b", "a"]],
  ['"a"2 "b"#y', "a a b", ["a", "b"]],
  ['"a = "x""', 'a = "x"; a = 2', ['a = "x"']],
  ['"f("a", "b")" "c"', 'f("a", "b"); c', ['f("a", "b")', "c"]],
  ["'it's' 'b'", "it's b", ["it's", "b"]],
  ['mark="404"', "code 404", ["404"]],
  ["/src/a.js /b/", "src/a.js /b", ["b"]],
  ['"ca[rt]"', "car", []],
  ['[[1, 2, "a"]]', "a\nba\na", ["a"]],
])("%s in %j", (meta, code, expected) => expect(marked(meta, code)).toEqual(expected));

test("marks inserted and deleted text", () => {
  expect(marked('ins="b" del=/a\\d/', "a1 b", "marked-inserted")).toEqual(["b"]);
  expect(marked('ins="b" del=/a\\d/', "a1 b", "marked-deleted")).toEqual(["a1"]);
});

test.each(["(a+)+b", "(a|a)*b", "a*a*a*a*a*b", "(?:a{99}){99}", "(?=(a+)+b)"])(
  "gives up on %s with a warning, and marks the next line",
  (source) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(marked(`"c" /${source}/`, `${"a".repeat(50)}\nc`)).toEqual(["c"]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`/${source}/`)]]);
  },
);

test("an expression matches what the native engine matches", () => {
  const quantifier = fc.constantFrom("", "", "*", "+", "?", "*?", "+?", "{2}", "{0,2}", "{1,}", "{1,2}?");
  const { choices } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(fc.constantFrom("a", "b", ".", "[^a]", "\\w", "\\x61"), quantifier).map((parts) => parts.join("")),
      fc.constantFrom("^", "$", "\\b"),
      fc
        .tuple(fc.constantFrom("(", "(?:"), tie("choices"), quantifier)
        .map(([open, body, count]) => `${open}${body})${count}`),
      fc.tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("choices")).map(([open, body]) => `${open}${body})`),
    ),
    choices: fc
      .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((all) => all.map((terms) => terms.join("")).join("|")),
  }));
  const line = fc.string({ unit: fc.constantFrom(..."ab "), maxLength: 6 });
  const property = fc.property(choices, line, (source: string, text) => {
    const native = [...text.matchAll(new RegExp(source, "g"))].filter(({ index }) => index < text.length);
    const counted = createMatcher(source)(text, { steps: Infinity });
    expect(counted.map(([{ start, end }]) => [start, text.slice(start, end)])).toEqual(
      native.map((match) => [match.index, match[0]]),
    );
  });
  fc.assert(property, fuzzing(500));
});
