import { readdirSync, readFileSync } from "node:fs";
import { themeNames } from "@shikijs/themes";
import { fromVSCodeTheme, toCss, tokenize } from "@tintline/core";
import typescript from "@tintline/languages/typescript";
import { themes } from "@tintline/themes";
import Ajv from "ajv";
import fc from "fast-check";
import { createHighlighter } from "shiki";
import { describe, expect, test } from "vitest";
import { resolveTheme } from "../packages/core/src/theme/resolve-theme";
import schema from "../packages/themes/theme.schema.json";
import { fromPrismCss } from "../packages/tools/src/from-prism-css";
import { flatThemes } from "./flat-themes";
import { AWKWARD, fuzzing } from "./fuzzing";

const PRISM_THEMES = new URL("node_modules/prism-themes/themes/", import.meta.url);
const readPrismTheme = (file) => readFileSync(new URL(file, PRISM_THEMES), "utf8");
const readVSCodeTheme = async (name) => (await import(/* @vite-ignore */ `@shikijs/themes/${name}`)).default;
const validate = new Ajv({ strict: true }).compile(schema);

function expectUsable(theme) {
  expect(validate(theme) || validate.errors).toBe(true);
  const { plain, styleOf } = resolveTheme(theme, ["javascript"]);
  const looks = ["comment", "keyword", "string", "number", "function"].map((type) => JSON.stringify(styleOf([type])));
  expect(plain.color).toBeTruthy();
  expect(plain.backgroundColor).toBeTruthy();
  expect(new Set(looks).size).toBeGreaterThan(1);
  expect(toCss(theme)).toContain(styleOf(["comment"]).color);
}

describe("themes of other libraries", () => {
  test.each(themeNames)("VS Code's %s", async (name) => expectUsable(fromVSCodeTheme(await readVSCodeTheme(name))));

  test.each(readdirSync(PRISM_THEMES).filter((file) => file.endsWith(".css")))("%s", (file) =>
    expectUsable(fromPrismCss(readPrismTheme(file))),
  );

  test.each(Object.keys(flatThemes))("react-syntax-highlighter's %s", (name) => expectUsable(flatThemes[name]));
});

test("every VS Code theme colours typical tokens as Shiki does", async () => {
  const code = 'if (f(12, true, "text\\n")) { let x: Type; x = y } // note';
  const shiki = await createHighlighter({ themes: themeNames, langs: ["typescript"] });
  const [ours] = tokenize(code, typescript);
  const fullHex = (color) => color.toLowerCase().replace(/^#\w{3,4}$/, (hex) => hex.replace(/\w/g, "$&$&"));
  const disagreements = [];
  for (const name of themeNames) {
    const { styleOf } = resolveTheme(fromVSCodeTheme(await readVSCodeTheme(name)), ["typescript"]);
    const [theirs] = shiki.codeToTokensBase(code, { lang: "typescript", theme: name, tokenizeTimeLimit: 0 });
    for (const word of ["12", "true", "text", "\\n", "=", "Type", "note"]) {
      const { types } = ours.find(({ content }) => content.includes(word));
      const { color } = theirs.findLast(({ offset }) => offset <= code.indexOf(word));
      if (fullHex(styleOf(types).color) !== fullHex(color)) disagreements.push(`${name} ${word} ${color}`);
    }
  }
  shiki.dispose();
  expect(disagreements).toEqual([]);
});

describe("a damaged file gives a theme or a clear error", () => {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(20), fc.constantFrom("", ...'{}[]"/*\\,:;@()0', "null", ...AWKWARD)),
    {
      minLength: 1,
      maxLength: 4,
    },
  );
  const damage = (text, [position, length, inserted]) =>
    text.slice(0, position % text.length) + inserted + text.slice((position % text.length) + length);

  test.each([
    ["VS Code", fromVSCodeTheme, async () => JSON.stringify(await readVSCodeTheme("monokai"), null, 2)],
    ["Prism", fromPrismCss, () => readPrismTheme("prism-dracula.css")],
  ])("%s", async (_, convert, read) => {
    const text = await read();
    const outcomes = fc.sample(edits, fuzzing(300)).map((each) => {
      try {
        return validate(convert(each.reduce(damage, text))) ? "theme" : "invalid theme";
      } catch (error) {
        return error.message.startsWith("Tintline: ") ? "clear error" : error.message;
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(["theme", "clear error"]));
  });
});

describe("the schema", () => {
  test("accepts the bundled themes, a pair and a reference to itself", () => {
    const pair = { light: themes.github, dark: { keyword: { color: "red" } } };
    for (const theme of [...Object.values(themes), pair, { $schema: "theme.schema.json", ...themes.vsDark }]) {
      expect(validate(theme) || validate.errors).toBe(true);
    }
  });

  test.each([
    null,
    [[]],
    { plain: "red", styles: [] },
    { plain: {}, styles: {} },
    { styles: [{ types: "keyword", style: {} }] },
    { styles: [{ types: [""], style: {} }] },
    { styles: [{ types: ["keyword"] }] },
    { styles: [{ types: ["keyword"], style: { color: 1 } }] },
    { styles: [{ types: ["keyword"], style: {}, language: ["css"] }] },
    { styles: [{ types: ["keyword"], style: {}, languages: "css" }] },
    { keyword: "red" },
    { keyword: { color: { light: "red" } } },
    { light: themes.github, dark: { styles: 1 } },
  ])("rejects %#", (theme) => expect(validate(theme)).toBe(false));
});
