import { normalizeHast, normalizeTokens } from "@tintline/core";
import { themes } from "@tintline/themes";
import { common, createLowlight } from "lowlight";
import { refractor } from "refractor";
import { expect, test } from "vitest";

const lowlight = createLowlight(common);
const text = (value) => ({ type: "text", value });
const element = (tagName, className, ...children) => ({
  type: "element",
  tagName,
  properties: { className },
  children,
});

test.each([
  ["javascript", "const a = `x${b(1)}\r\n\n`; /* c\nd */\n"],
  ["markup", '<a href="b">&amp;</a><style>@import url(a.css);</style>'],
])("gives for refractor's tree of %s what its token stream gives", (name, code) => {
  expect(normalizeHast(refractor.highlight(code, name))).toEqual(
    normalizeTokens(refractor.tokenize(code, refractor.languages[name])),
  );
});

test.each([
  [
    "javascript",
    "class A { f(x) { return /r/; } }",
    { A: "class-name", f: "function", "/r/": "regex", return: "keyword" },
  ],
  ["python", "print(True, f'{1}')", { print: "builtin", True: "boolean", 1: "number" }],
  ["xml", '<a href="b">', { a: "tag", href: "attr-name", '"b"': "attr-value" }],
  ["json", '{"a": "b"}', { '"a"': "property", '"b"': "string" }],
  ["css", "p { color: red }", { p: "selector", color: "property" }],
  ["diff", "+a\n-b", { "+a": "inserted", "-b": "deleted" }],
])("gives lowlight's %s types that themes colour", (name, code, expected) => {
  const tokens = normalizeHast(lowlight.highlight(name, code)).flat();
  expect(Object.fromEntries(tokens.map(({ content, types }) => [content, types.at(-1)]))).toMatchObject(expected);
  expect(themes.tintlineDark.styles.flatMap((rule) => rule.types)).toEqual(
    expect.arrayContaining(Object.values(expected)),
  );
});

test("does not colour a whole signature as a function", () => {
  const [line] = normalizeHast(lowlight.highlight("c", "int f(int x) {}"));
  expect(line.filter(({ types }) => types.includes("function")).map(({ content }) => content)).toEqual(["f"]);
});

test("takes a block's elements, arrays and class strings, and skips comments", () => {
  const code = element(
    "code",
    ["language-js"],
    text("a"),
    { type: "comment", value: "b" },
    element("span", "token number", text("1")),
  );
  expect(normalizeHast([element("pre", ["hljs"], code)])).toEqual([
    [
      { types: ["plain"], content: "a" },
      { types: ["number"], content: "1" },
    ],
  ]);
});

test("takes a tree of any depth", () => {
  let tree: any = text("a");
  for (let depth = 0; depth < 100_000; depth++) tree = element("span", ["token", "string"], tree);
  expect(normalizeHast(tree)).toEqual([[{ types: ["string"], content: "a" }]]);
});

test("refuses what is no tree", () => {
  expect(() => normalizeHast("<b>a</b>" as any)).toThrow("takes a hast node");
});
