import { describe, expect, test } from "vitest";
import { getStyler } from "../pipeline/styler";
import { resolveTheme } from "./resolve-theme";

const themeOf = (colors) => ({
  plain: {},
  styles: Object.entries(colors).map(([key, color]) => ({ types: [key], style: { color } })),
});
const styleOf = (theme, types, names = ["text"]) => resolveTheme(theme, names).styleOf(types.split(" "));
const colorOf = (colors, types, names?) => styleOf(themeOf(colors), types, names).color;

describe("keys", () => {
  test("the innermost single key wins, whatever the order of the rules", () => {
    expect(colorOf({ a: "A", b: "B" }, "a b")).toBe("B");
    expect(colorOf({ a: "A", b: "B" }, "b a other")).toBe("A");
  });

  test("a chain needs all of its classes, in any order", () => {
    expect(colorOf({ "a.b": "chain", b: "B" }, "b other a")).toBe("chain");
    expect(colorOf({ "a.b": "chain", b: "B" }, "b")).toBe("B");
  });

  test("a chain beats a single key further in", () => {
    expect(colorOf({ "a.b": "chain", c: "C" }, "a b c")).toBe("chain");
  });

  test("the longer chain wins, and then the later one", () => {
    expect(colorOf({ "a.b.c": "long", "b.c": "short" }, "a b c")).toBe("long");
    expect(colorOf({ "b.c": "first", "a.b": "second" }, "a b c")).toBe("second");
  });

  test("a chain may be far too long to enumerate its permutations", () => {
    const types = Array.from({ length: 40 }, (_, index) => `t${index}`);
    expect(colorOf({ [types.toReversed().join(".")]: "chain" }, types.join(" "))).toBe("chain");
  });

  test.each(["atrule .token.url", ".token.atrule > .token.url", "atrule.url"])("%s is a chain", (key) => {
    expect(colorOf({ [key]: "chain" }, "atrule url")).toBe("chain");
    expect(colorOf({ [key]: "chain" }, "url")).toBeUndefined();
  });

  test("language-x in a chain is met by the block or by embedded code", () => {
    const colors = { "language-css.string": "css" };
    expect(colorOf(colors, "string", ["css"])).toBe("css");
    expect(colorOf(colors, "style language-css string", ["markup"])).toBe("css");
    expect(colorOf(colors, "string", ["markup"])).toBeUndefined();
  });

  test("names of Object's members are ordinary types", () => {
    expect(styleOf(themeOf({ a: "A" }), "constructor __proto__ toString")).toEqual({});
    expect(colorOf({ constructor: "C" }, "constructor")).toBe("C");
  });
});

describe("rules", () => {
  test("list alternatives and merge by property", () => {
    const styles = [
      { types: ["a", "b"], style: { color: "red", fontStyle: "italic" } },
      { types: ["b"], style: { color: "blue" } },
    ];
    expect(styleOf({ plain: {}, styles }, "a")).toEqual({ color: "red", fontStyle: "italic" });
    expect(styleOf({ plain: {}, styles }, "b")).toEqual({ color: "blue", fontStyle: "italic" });
  });

  test.each(["markup", "HTML"])("for %s apply under every name of the language, and to no other", (name) => {
    const theme = { plain: {}, styles: [{ types: ["tag"], languages: [name], style: { color: "red" } }] };
    expect(styleOf(theme, "tag", ["markup", "html"])).toEqual({ color: "red" });
    expect(styleOf(theme, "tag", ["jsx"])).toEqual({});
  });
});

test("a flat map gives the block its colours, but not its layout", () => {
  const theme = {
    'code[class*="language-"]': { color: "white" },
    'pre[class*="language-"]': { background: "black", padding: "1em" },
    "atrule.url": { color: "red" },
  };
  expect(resolveTheme(theme, []).plain).toEqual({ color: "white", backgroundColor: "black" });
  expect(styleOf(theme, "atrule url")).toEqual({ color: "red" });
});

test("a pair switches colours, and keeps other properties where its sides agree", () => {
  const light = { a: { color: "red", fontWeight: "bold", fontStyle: "italic", backgroundColor: "pink" } };
  const dark = { a: { color: "blue", fontWeight: "bold" }, b: { color: "teal" } };
  expect(styleOf({ light, dark }, "a")).toEqual({
    color: "light-dark(red,blue)",
    backgroundColor: "light-dark(pink,transparent)",
    fontWeight: "bold",
  });
  expect(styleOf({ light, dark }, "b")).toEqual({ color: "light-dark(currentcolor,teal)" });
});

test.each([
  ["dracula", /a theme must be/],
  [{ plain: {}, styles: {} }, /styles: array/],
  [{ plain: {}, styles: [{ types: [], style: {} }, null] }, /styles\[1\]/],
  [{ plain: {}, styles: [{ types: "tag", style: {} }] }, /styles\[0\].*"tag"/],
  [{ plain: {}, styles: [{ types: ["tag"], style: {}, languages: "css" }] }, /styles\[0\]/],
  [{ keyword: "red" }, /keyword/],
])("the error for %j names the fault", (theme, message) => {
  expect(() => resolveTheme(theme, [])).toThrow(message);
});

describe("a styler", () => {
  const language = { name: "text", states: { root: [] } };

  test("resolves a style once for each theme, language and list of types", () => {
    const theme = themeOf({ a: "red" });
    const { style } = getStyler(theme, language).token({ types: ["a"] });
    expect(style).toEqual({ color: "red" });
    expect(getStyler(theme, language).token({ types: ["a"] }).style).toBe(style);
  });

  test("gives classes and no style without a theme", () => {
    expect(getStyler(null, language, [], "x-").token({ types: ["a"] })).toStrictEqual({ className: "x-token x-a" });
  });
});
