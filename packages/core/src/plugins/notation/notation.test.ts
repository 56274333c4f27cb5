import css from "@tintline/languages/css";
import diff from "@tintline/languages/diff";
import jsx from "@tintline/languages/jsx";
import markdown from "@tintline/languages/markdown";
import markup from "@tintline/languages/markup";
import python from "@tintline/languages/python";
import sql from "@tintline/languages/sql";
import yaml from "@tintline/languages/yaml";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzing } from "../../../../../test/fuzzing";
import { marksOf, run, textOf, typed } from "../../../test/plugin-helpers";
import { notation } from "./notation";

const read = (code, language, options) => marksOf(run(code, [notation(options)], language));

describe("prefixes", () => {
  test.each([
    [">a", "a", "highlighted"],
    ["+ a", "a", "inserted"],
    ["-  a", "  a", "deleted"],
    ["+   a", "  a", "inserted"],
    ["+\ta", "\ta", "inserted"],
    ["+ * a", " * a", "inserted"],
    ["+", "", "inserted"],
    ["--i", "--i", ""],
    [">>> 1", ">>> 1", ""],
    ["  + a", "  + a", ""],
  ])("%j", (code, ...expected) => expect(read(code)).toEqual(expected));

  test.each([markdown, yaml, diff])("are syntax in $name", (language) => {
    expect(read("- a\n+ b\n> c", language)).toEqual(["- a\n+ b\n> c", "", "", ""]);
  });

  test("leave the tokens that the clean code has", () => {
    expect(run("+/a/.test(b)\r\n>// c", [notation()]).map((line) => [...line])).toEqual(run("/a/.test(b)\n// c"));
  });
});

describe("bullets", () => {
  test("add a type to the language's own", () => {
    const lines = run("+•const• a = ••f••(•1•)", [notation()]);
    expect(textOf(lines)).toBe("const a = f(1)");
    expect(typed(lines, "marked")).toEqual([
      ["const", "keyword storage marked"],
      ["1", "number marked"],
    ]);
    expect(typed(lines, "marked-error")).toEqual([["f", "function marked-error"]]);
  });

  test.each(["a • b • c", "'••••••'", "•a", "•a\nb•", "••a•"])("stay in %j", (code) => {
    expect(read(code)[0]).toBe(code);
  });

  test("may come in thousands", () => {
    expect(typed(run("•a• ".repeat(50_000), [notation()]), "marked")).toHaveLength(50_000);
  });
});

describe("comments", () => {
  test.each([
    ["a // [!code highlight]", undefined, "a", "highlighted"],
    ["a //[!code ++]  ", undefined, "a", "inserted"],
    ["a /* [!code --] */", undefined, "a", "deleted"],
    ["a // why [!code ++]", undefined, "a // why", "inserted"],
    ["a // [!code ++] why", undefined, "a // why", "inserted"],
    ["a // why // [!code ++]", undefined, "a // why", "inserted"],
    ["a // in C # [!code ++]", undefined, "a // in C #", "inserted"],
    ["a // [!code ++] [!code hl]", undefined, "a", "highlighted inserted"],
    ["f() {/* [!code ++] */}", jsx, "f() {}", "inserted"],
    ["<a> {/* [!code ++] */}", jsx, "<a>", "inserted"],
    ["a  # [!code ++]", python, "a", "inserted"],
    ["a -- [!code ++]", sql, "a", "inserted"],
    ["a {} /* [!code ++] */", css, "a {}", "inserted"],
    ["<b> <!-- [!code --] -->", markup, "<b>", "deleted"],
    ["'// [!code ++]'", undefined, "'// [!code ++]'", ""],
    ["a // [!code other]", undefined, "a // [!code other]", ""],
  ])("%j", (code, language, ...expected) => expect(read(code, language)).toEqual(expected));

  test("stay in a string of several lines", () => {
    expect(read("`\n// [!code ++]\n`")).toEqual(["`\n// [!code ++]\n`", "", "", ""]);
  });

  test("keep the rest of a comment that began earlier", () => {
    expect(read("/* a\n[!code ++]!")).toEqual(["/* a\n!", "", "inserted"]);
    expect(read("/* a\n [!code ++] */\nb")).toEqual(["/* a\n */\nb", "", "inserted", ""]);
  });

  test("on a line of their own mark the lines after them", () => {
    expect(read("a\n  // [!code ++:2]\nb\nc\nd")).toEqual(["a\nb\nc\nd", "", "inserted", "inserted", ""]);
    expect(read("a // [!code --:999999999999]\nb")).toEqual(["a\nb", "deleted", "deleted"]);
  });

  test("that focus a line dim the others", () => {
    expect(read("a\nb // [!code focus]\nc")).toEqual(["a\nb\nc", "dimmed", "focused", "dimmed"]);
  });
});

test("each form can be switched off", () => {
  const code = "+•a• // [!code --]";
  expect(read(code, undefined, { prefixes: false })).toEqual(["+a", "deleted"]);
  expect(read(code, undefined, { bullets: false })).toEqual(["•a•", "inserted deleted"]);
  expect(read(code, undefined, { comments: false })).toEqual(["a // [!code --]", "inserted"]);
});

test("whatever is written, only markers leave the text", () => {
  const markers = [
    "•",
    "••",
    ">",
    "+",
    "-",
    "[!code ++]",
    "[!code focus:2]",
    "[!code ",
    "//",
    "/*",
    "*/",
    "<!--",
    "{",
    "}",
  ];
  const piece = fc.constantFrom(...markers, ...'XYZ"`\0\ud83d \t\n\r', "😀");
  const own = (text) => text.replace(/[^XYZ"`\0\ud800-\udfff]/g, "");
  fc.assert(
    fc.property(
      fc.string({ unit: piece, maxLength: 40, size: "max" }),
      fc.constantFrom(jsx, markup),
      (code, language) => {
        const lines = run(code, [notation()], language);
        expect(own(textOf(lines))).toBe(own(code));
        expect(lines.flat().every((token) => token.content)).toBe(true);
      },
    ),
    fuzzing(300),
  );
});
