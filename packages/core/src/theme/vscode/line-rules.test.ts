import { bundledThemes } from "shiki";
import { expect, test } from "vitest";
import { blend, contrast, parseColor } from "../color";
import { lineRules } from "./line-rules";

const stylesOf = (colors, background) =>
  Object.fromEntries(lineRules((name) => colors[name], background).map(({ types, style }) => [types[0], style]));

test("a tint keeps the theme's hue, however the background is spelled", () => {
  const colors = { "diffEditor.insertedLineBackground": "#00aa8808", "editor.rangeHighlightBackground": "#8800ff10" };
  const styles = stylesOf(colors, "#fff");
  expect(styles["line-inserted"].backgroundColor).toMatch(/^#00aa88\w\w$/);
  expect(styles["line-highlighted"].backgroundColor).toMatch(/^#8800ff\w\w$/);
  expect(styles).toEqual(stylesOf(colors, "#ffffff"));
});

test.each([
  ["grey", "#eaeef280"],
  ["switched off", "#8800ff00"],
  ["too pale to show", "#b0ffff"],
  ["the colour of another mark", "#00aa00"],
])("a tint that is %s gives way to the default", (_, color) =>
  expect(stylesOf({ "editor.rangeHighlightBackground": color }, "#fff")).toEqual(stylesOf({}, "#fff")),
);

test("a line number that can be read keeps its colour", () =>
  expect(stylesOf({ "editorLineNumber.foreground": "#ccbbaa" }, "#111")["line-number"]).toEqual({ color: "#ccbbaa" }));

test.each(Object.keys(bundledThemes))("%s has visible tints, and numbers that can be read on them", async (name) => {
  const { colors } = (await bundledThemes[name]()).default;
  const background = parseColor(colors["editor.background"]);
  const { "line-number": number, ...marks } = stylesOf(colors, colors["editor.background"]);
  const tinted = Object.values<any>(marks).map(({ backgroundColor }) => blend(parseColor(backgroundColor), background));
  expect(tinted).toHaveLength(3);
  for (const line of tinted) expect(contrast(line, background)).toBeGreaterThanOrEqual(1.25);
  for (const line of [background, ...tinted])
    expect(contrast(parseColor(number.color), line)).toBeGreaterThanOrEqual(4.5);
});
