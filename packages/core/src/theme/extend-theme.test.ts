import { expect, test } from "vitest";
import { extendTheme } from "./extend-theme";
import { resolveTheme } from "./resolve-theme";

const base = {
  plain: { color: "black", backgroundColor: "white" },
  styles: [{ types: ["comment"], style: { color: "gray", fontStyle: "italic" } }],
};
const commentOf = (theme) => resolveTheme(theme, []).styleOf(["comment"]);

test.each([
  { plain: { color: "navy" }, styles: [{ types: ["comment"], style: { color: "green" } }] },
  { plain: { color: "navy" }, comment: { color: "green" } },
])("merges %j and leaves the original alone", (extension) => {
  const before = structuredClone(base);
  expect(extendTheme(base, extension)).toEqual({
    plain: { color: "navy", backgroundColor: "white" },
    styles: [...before.styles, { types: ["comment"], style: { color: "green" } }],
  });
  expect(base).toEqual(before);
});

test("keeps what the extension does not mention", () => {
  expect(extendTheme(base, {})).toEqual(base);
  expect(extendTheme(base, { tag: { color: "red" } }).plain).toEqual(base.plain);
  expect(extendTheme(base, { plain: { color: "navy" } }).styles).toEqual(base.styles);
});

test("extends a flat map", () => {
  const theme = extendTheme({ comment: { color: "gray" } }, { comment: { opacity: 0.5 } });
  expect(commentOf(theme)).toEqual({ color: "gray", opacity: 0.5 });
});

test("extends both sides of a pair, or each by itself", () => {
  const green = { comment: { color: "green" } };
  expect(commentOf(extendTheme({ light: base, dark: base }, green)).color).toBe("green");
  expect(commentOf(extendTheme({ light: base, dark: base }, { dark: green })).color).toBe("light-dark(gray,green)");
  expect(commentOf(extendTheme(base, { light: green })).color).toBe("light-dark(green,gray)");
});

test("names a malformed theme or rule", () => {
  expect(() => extendTheme(undefined, {})).toThrow(/a theme must be/);
  expect(() => extendTheme(base, null)).toThrow(/a theme must be/);
  expect(() => extendTheme(base, { styles: [{ types: "tag" }] })).toThrow(/styles\[0\]/);
});
