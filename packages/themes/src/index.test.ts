import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { contrast, parseColor } from "../../core/src/theme/color";
import { resolveTheme } from "../../core/src/theme/resolve-theme";
import { importedThemes } from "./imported";
import { themes } from "./index";

test("every JSON file is a named or an imported theme", () => {
  const files = readdirSync(new URL(".", import.meta.url)).filter((file) => file.endsWith(".json"));
  expect(
    Object.keys({ ...themes, ...importedThemes })
      .map((name) => `${name}.json`)
      .sort(),
  ).toEqual(files.sort());
});

describe.each(Object.entries(themes))("%s", (_, theme) => {
  const { plain, styleOf } = resolveTheme(theme, []);
  const colorOf = (types) => styleOf(types.split(" ")).color ?? plain.color;

  test("sets code and escapes off from the string around them", () => {
    expect(colorOf("string interpolation")).toBe(plain.color);
    expect(colorOf("tag script")).toBe(plain.color);
    expect(colorOf("string escape")).not.toBe(colorOf("string"));
  });

  test("tells a plain value from its key, and a command from its arguments", () => {
    expect(colorOf("unquoted")).not.toBe(colorOf("key property"));
    expect(colorOf("unquoted")).not.toBe(colorOf("function"));
  });

  test("shows comments, changes and emphasis", () => {
    expect(colorOf("comment")).not.toBe(plain.color);
    expect(colorOf("inserted")).not.toBe(colorOf("deleted"));
    expect(styleOf(["bold", "italic"])).toMatchObject({ fontWeight: "bold", fontStyle: "italic" });
  });
});

test.each(["tintlineDark", "tintlineLight"])("%s has a contrast of 4.5:1 on every token and marked line", (name) => {
  const styles = [themes[name].plain, ...themes[name].styles.map(({ style }) => style)];
  const valuesOf = (property) => styles.flatMap((style) => style[property] ?? []);
  expect(valuesOf("opacity")).toEqual([]);
  expect(valuesOf("backgroundColor")).toHaveLength(7);
  for (const color of valuesOf("color")) {
    for (const background of valuesOf("backgroundColor")) {
      expect(contrast(parseColor(color), parseColor(background)), `${color} on ${background}`).toBeGreaterThanOrEqual(
        4.5,
      );
    }
  }
});
