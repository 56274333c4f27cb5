import { themes } from "@tintline/themes";
import { expect, test } from "vitest";
import { resolveTheme } from "../theme/resolve-theme";
import { contrast, parseColor } from "../theme/color";
import { withMarkStyles } from "./mark-styles";

const styleOf = (theme, type) => resolveTheme(withMarkStyles(theme), []).styleOf([type]);

test.each([
  { plain: {}, styles: [{ types: ["line-inserted"], style: { backgroundColor: "pink" } }] },
  { "line-inserted": { backgroundColor: "pink" } },
])("a theme's own rule wins, property by property", (theme) => {
  expect(styleOf(theme, "line-inserted")).toEqual({ backgroundColor: "pink", boxShadow: expect.any(String) });
});

test("both sides of a pair get the defaults", () => {
  const pair = { light: themes.github, dark: themes.dracula };
  expect(styleOf(pair, "line-deleted")).toEqual(styleOf(themes.github, "line-deleted"));
  expect(styleOf(pair, "line-number").color).toMatch(/^light-dark\(rgb/);
});

test("adds its rules once", () => {
  const once = withMarkStyles(themes.github);
  expect(withMarkStyles(once)).toBe(once);
});

test.each(Object.keys(themes))("line numbers in %s are readable, or at least as readable as its text", (name) => {
  const { plain } = themes[name];
  const against = (color) => contrast(parseColor(color), parseColor(plain.backgroundColor));
  const { color = plain.color } = styleOf(themes[name], "line-number");
  expect(against(color)).toBeGreaterThanOrEqual(Math.min(4.5, against(plain.color)));
});

test.each([
  ["#F80", [255, 136, 0, 1]],
  ["#ff880033", [255, 136, 0, 0.2]],
  ["rgba(1, 2, 3, .5)", [1, 2, 3, 0.5]],
  ["rgb(100% 0% 300 / 50%)", [255, 0, 255, 0.5]],
  ["hsl(220, 13%, 18%)", [40, 44, 52, 1]],
  ["#12345", undefined],
  ["rgb(a,b,c)", undefined],
  ["var(--a)", undefined],
])("reads the colour %s", (text, color) => expect(parseColor(text)).toEqual(color));
