import bash from "@tintline/languages/bash";
import css from "@tintline/languages/css";
import javascript from "@tintline/languages/javascript";
import jsx from "@tintline/languages/jsx";
import markup from "@tintline/languages/markup";
import python from "@tintline/languages/python";
import { describe, expect, test } from "vitest";
import { marksOf, run, typed } from "../../../test/plugin-helpers";
import { plainText } from "../../language/find-language";
import { commentNotation } from "./comment-notation";
import { notation } from "./notation";

const read = (code, language?) => marksOf(run(code, [commentNotation()], language));

test("touches nothing but comments", () => {
  const code = "-webkit-a: •b•;\n+ c\n> d";
  expect(read(code, css)).toEqual([code, "", "", ""]);
});

describe("in brackets", () => {
  test.each([
    ["a // [!code error]", "a", "error"],
    ["a // [!code warning]", "a", "warning"],
    ["a // [!code info]", "a", "highlighted"],
    ["a // [!CODE Error]", "a", "error"],
    ["a // [!code constructor]", "a // [!code constructor]", ""],
    ["a // [\\!code ++]", "a // [!code ++]", ""],
    ["a // [!!code ++]", "a // [!code ++]", ""],
  ])("%j", (code, ...expected) => expect(read(code)).toEqual(expected));

  test.each([
    ["x0\n// [!code word:x]\nx1\nf(x2)", ["x", "x"]],
    ["// [!code word:x:1]\nx1 + x1\nx2", ["x", "x"]],
    ["x // [!code word:x:1]\nx", ["x"]],
    ["// [!code word:a\\:b]\n'a:b'", ["a:b"]],
    ["// [!code word:a.]\nab; '_a.'", ["a."]],
  ])("%j marks a word", (code, expected) => {
    expect(typed(run(code, [commentNotation()]), "marked").map(([text]) => text)).toEqual(expected);
  });

  test.each([
    ['" [!code ++]\n*/', '"\n*/'],
    ["' a ' [!code ++]\n*/", "' a '\n*/"],
    ["\n# [!code ++]\n*/", "\n#\n*/"],
    [" * f() // [!code ++]\n*/", " * f()\n*/"],
    ["/* [!code ++] */\nb", "/* */\nb"],
    ['*/ /*/\n" [!code ++]', '*/ /*/\n"'],
    ["*/\nb /* [!code ++] */", "*/\nb"],
  ])("%j after the start of a block comment loses no text of that comment", (rest, expected) => {
    expect(read(`/*\n${rest}`)[0]).toBe(`/*\n${expected}`);
  });

  test.each([
    [javascript, "return/* [!code ++] */x", "return x"],
    [javascript, "a -/* [!code ++] */-b", "a - -b"],
    [javascript, "f(/* [!code ++] */a, /* [!code hl] */ b)", "f(a, b)"],
    [javascript, "  /* [!code ++] */ a", "  a"],
    [javascript, "a // one [!code ++]two", "a // one two"],
    [javascript, "a // [!code ++] // [!code focus] // [!code hl]", "a"],
    [javascript, "a // why // [!code ++] // [!code focus]", "a // why"],
    [javascript, "a /* [!code ++] *//* [!code focus] */", "a"],
    [javascript, "a /* why */// [!code ++]", "a /* why */"],
    [javascript, "a //[!code ++]//[!code focus]", "a"],
    [python, "a # [!code ++] # [!code focus]", "a"],
    [python, "a # // [!code ++]", "a"],
    [markup, "<a><!-- [!code ++] --><!-- [!code focus] -->", "<a>"],
    [jsx, "{/* [!code ++] */}\n<b />", "<b />"],
    [jsx, "<b /> { /* [!code ++] */ }", "<b />"],
    [jsx, "<a>b {/* [!code ++] */} {/* [!code hl] */}", "<a>b"],
    [jsx, '<a\n  b="c" {/* [!code ++] */}\n/>', '<a\n  b="c"\n/>'],
    [jsx, "<a b={/* [!code ++] */} />", "<a b={} />"],
    [jsx, "function f() {/* [!code ++] */}", "function f() {}"],
    [css, "a\n{/* [!code ++] */}", "a\n{}"],
  ])("leaves the code as it reads without the directive: %#", (language, code, expected) => {
    expect(read(code, language)[0]).toBe(expected);
  });

  test("an escape outlasts a second reader", () => {
    expect(marksOf(run("a // [\\!code ++]", [commentNotation(), notation()]))).toEqual(["a // [!code ++]", ""]);
  });
});

describe("magic comments", () => {
  const H = "highlighted";

  test.each([
    [javascript, "a\n  // highlight-next-line\nb\nc", "a\nb\nc", "", H, ""],
    [javascript, "a // highlight-line\nb", "a\nb", H, ""],
    [javascript, "a // why // highlight-line", "a // why", H],
    [javascript, "a // highlight-next-line\nb", "a\nb", "", H],
    [javascript, "/* highlight-start */\na\n\n/* highlight-end */\nb", "a\n\nb", H, H, ""],
    [javascript, "// highlight-start\na\nb", "a\nb", H, H],
    [javascript, "// highlight-range{1,3-4}\na\nb\nc\nd\ne", "a\nb\nc\nd\ne", H, "", H, H, ""],
    [javascript, "a // hide-line\n// hide-next-line\nb\nc", "c", ""],
    [javascript, "// hide-start\na\n// hide-end\n// hide-range{2}\nb\nc", "b", ""],
    [python, "a  # highlight-line", "a", H],
    [bash, "#highlight-next-line\nls", "ls", H],
    [markup, "<!-- highlight-next-line -->\n<a>", "<a>", H],
    [jsx, "<a>\n  {/* highlight-next-line */}\n  b\n</a>", "<a>\n  b\n</a>", "", H, ""],
    [jsx, "<a>\n  // highlight-next-line\n  b\n</a>", "<a>\n  b\n</a>", "", H, ""],
    [jsx, "<a>b {/* highlight-line */}", "<a>b", H],
    [plainText, "# highlight-next-line\na", "a", H],
  ])("%#", (language, code, ...expected) => expect(read(code, language)).toEqual(expected));

  test.each([
    "// see highlight-next-line",
    "// highlight-start is a directive",
    "// highlight-lines",
    "// https://example.com/highlight-line",
    "// highlight-range{3-1}",
    "'// highlight-line'",
    "`\n// highlight-next-line\n`",
    "highlight-line",
  ])("%j stays", (code) => expect(read(code).filter(Boolean)).toEqual([code]));
});

test("thousands of directives that never end leave the code whole", () => {
  const code = Array.from({ length: 3000 }, (_, at) => `w${at} // [!code word:w${at}] [!code ++:9999]`).join("\n");
  const [text, ...marks] = read(code);
  expect([text.split("\n").at(-1), new Set(marks)]).toEqual(["w2999", new Set(["inserted"])]);
});
