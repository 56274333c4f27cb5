import { expect, test } from "vitest";
import { fromVSCodeTheme } from "./from-vscode-theme";
import { resolveTheme } from "../resolve-theme";

const file = `\ufeff// A theme\r
{
  "name": "http://a/*b*/ \\" ,]",
  "colors": {
    "editor.foreground": "#EEEEEE",
    "editor.background": "#111111", /* dark */
  },
  "tokenColors": [
    { "scope": "string, comment", "settings": { "foreground": "#00ff00", "fontStyle": "italic underline" } },
    { "scope": ["meta.embedded"], "settings": { "foreground": "#eeeeee", "fontStyle": "" } },
    { "scope": "source.json support.type.property-name", "settings": { "foreground": "#0000ff" } },
    { "scope": "keyword", "settings": { "foreground": "red;top:0" } }, // not a colour
  ],
}`;
const styleOf = (types, language = "text") => resolveTheme(fromVSCodeTheme(file), [language]).styleOf(types);

test("reads a file with a byte-order mark, comments and trailing commas", () => {
  expect(fromVSCodeTheme(file).plain).toEqual({ color: "#eeeeee", backgroundColor: "#111111" });
  expect(styleOf(["comment"])).toMatchObject({
    color: "#00ff00",
    fontStyle: "italic",
    textDecorationLine: "underline",
  });
});

test("code in a string loses the string's colour and font", () => {
  expect(styleOf(["string", "interpolation"])).toMatchObject({ color: "#eeeeee", fontStyle: "normal" });
});

test("a rule for one language stays there", () => {
  expect(styleOf(["property"], "json").color).toBe("#0000ff");
  expect(styleOf(["property"], "javascript").color).toBe("#eeeeee");
});

test("a colour that VS Code would ignore is ignored", () => expect(styleOf(["keyword"]).color).toBe("#eeeeee"));

test("takes the plain colours from a rule with no scope, or from the theme's type", () => {
  const settings = [{ settings: { foreground: "#123", background: "#456" } }];
  expect(fromVSCodeTheme({ settings }).plain).toEqual({ color: "#123", backgroundColor: "#456" });
  expect(fromVSCodeTheme({ type: "light", tokenColors: [] }).plain.backgroundColor).toBe("#ffffff");
});

test.each([
  [{ colors: { "editor.background": "#fafafa" } }, "#333333", "#fafafa"],
  [{ colors: { "editor.background": "#123" } }, "#bbbbbb", "#123"],
  [{ colors: { "editor.foreground": "#222" } }, "#222", "#ffffff"],
  [{ type: "hc-light", colors: {} }, "#333333", "#ffffff"],
])("the plain colour that %j lacks can be read with the other", (theme, color, backgroundColor) =>
  expect(fromVSCodeTheme(theme).plain).toEqual({ color, backgroundColor }),
);

test("plain names are variables in the languages in which VS Code calls them so, also when embedded", () => {
  const theme = fromVSCodeTheme({ tokenColors: [{ scope: "variable", settings: { foreground: "#00f" } }] });
  const colorOf = (language, ...types) => resolveTheme(theme, [language]).styleOf(types).color;
  expect(colorOf("javascript", "plain")).toBe("#00f");
  expect(colorOf("python", "plain")).toBeUndefined();
  expect(colorOf("markdown", "code-block", "embedded", "language-javascript", "plain")).toBe("#00f");
});

test.each([
  ['{ "a": }', /not valid JSON/],
  ["{} /*", /Unterminated comment at position 3/],
  ["[]", /must be an object/],
  [undefined, /must be an object/],
  [{ name: "a package" }, /array "tokenColors"/],
  [{ include: "./dark_vs.json", tokenColors: [] }, /needs the file ".\/dark_vs.json"/],
  [{ tokenColors: "a.tmTheme" }, /needs the file "a.tmTheme"/],
  [{ tokenColors: [{}, null] }, /tokenColors\[1\]/],
  [{ tokenColors: [{ scope: [1] }] }, /tokenColors\[0\] whose "scope"/],
])("the error for %j names the fault", (json, message) => expect(() => fromVSCodeTheme(json)).toThrow(message));
