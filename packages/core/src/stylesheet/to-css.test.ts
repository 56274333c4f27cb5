// What the rules compute to is tested in a browser, by test/browser/theme-css.test.ts.
import { expect, test } from "vitest";
import { toCss } from "./to-css";

const theme = { plain: { color: "navy" }, keyword: { color: "red !important" } };

test("holds the theme, the marks, the title and the layout", () => {
  const css = toCss(theme);
  for (const part of [
    "--tl-plain-color:navy",
    ".code-inline)){color:navy}",
    ".code-header",
    ":red}",
    ".line-inserted",
    "overflow",
  ]) {
    expect(css).toContain(part);
  }
  expect(toCss(theme, { layout: false })).not.toContain("overflow");
});

test("prefixes every class but that of the language", () => {
  const css = toCss({ ...theme, "language-css.url": { color: "teal" } }, { classPrefix: "x-" });
  expect(new Set(css.match(/(?<!components)\.(?!x-)[a-z][\w-]*/g))).toEqual(new Set([".language-css"]));
});

test("looks aliases up in the given languages", () => {
  const limited = { plain: {}, styles: [{ types: ["a"], languages: ["mine"], style: { color: "red" } }] };
  const languages = [{ name: "mine", aliases: ["c++"], states: { root: [] } }];
  expect(toCss(limited, { languages })).toContain(":is(.language-mine,.language-c\\2b \\2b )");
});

test.each([
  { selector: "a{}b" },
  { selector: "a)" },
  { selector: "" },
  { darkSelector: "</style>" },
  { classPrefix: "a b" },
])("refuses %j", (options) =>
  expect(() => toCss({ light: theme, dark: theme }, options)).toThrow(Object.keys(options)[0]),
);

test("refuses a missing or malformed theme", () => {
  expect(() => toCss(null)).toThrow(/needs a theme/);
  expect(() => toCss({ styles: [1] })).toThrow(/styles\[0\]/);
});
