import { type Language, type RuleTheme, tokenize } from "@tintline/core";
import { getStyler } from "@tintline/core/internal";
import { allLanguages } from "@tintline/languages/all";
import type { BundledLanguage, BundledTheme, ThemeRegistration } from "shiki";

/** A character, and how one side shows it. */
export interface Cell {
  character: string;
  color: string;
  isItalic: boolean;
  isBold: boolean;
}

/** The name of one of Shiki's themes, or a VS Code theme as data. */
export type Original = BundledTheme | object;

const [ITALIC, BOLD] = [1, 2];

/** `#RGB`, `#RRGGBB` and `#RRGGBBAA` in one spelling. */
function spell(color: string): string {
  if (!color.startsWith("#")) return color;
  const digits = color.toLowerCase().slice(1);
  return `#${(digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f")}`;
}

export function tintlineCells(code: string, language: Language, theme: RuleTheme): Cell[][] {
  const styler = getStyler(theme, language);
  return tokenize(code, language, allLanguages).map((line) =>
    line.flatMap((token) => {
      const { color, fontStyle, fontWeight } = { ...styler.plain, ...styler.token(token).style };
      const look = { color: spell(String(color)), isItalic: fontStyle === "italic", isBold: fontWeight === "bold" };
      return token.empty ? [] : [...token.content].map((character) => ({ character, ...look }));
    }),
  );
}

let pastedCount = 0;

/** Shiki knows a theme by its name, and would not notice an edit under the same one. It also changes what it is given. */
const forShiki = (theme: Original): BundledTheme | ThemeRegistration =>
  typeof theme === "string" ? theme : { ...structuredClone(theme), name: `pasted-${pastedCount++}` };

/** Fetches Shiki and its grammar on first use. Resolves to `undefined` if it has no such language. */
export async function shikiCells(code: string, language: Language, theme: Original): Promise<Cell[][] | undefined> {
  const { bundledLanguages, codeToTokens } = await import("shiki");
  const lang = [language.name, ...(language.aliases ?? [])].find((name) => name in bundledLanguages);
  if (!lang) return undefined;
  const { tokens, fg = "" } = await codeToTokens(code.replace(/\r\n?/g, "\n"), {
    lang: lang as BundledLanguage,
    theme: forShiki(theme),
    // Past its limit by the clock, Shiki leaves the rest of a line in one colour.
    tokenizeTimeLimit: 0,
  });
  return tokens.map((line) =>
    line.flatMap(({ content, color = fg, fontStyle = 0 }) => {
      const look = { color: spell(color), isItalic: (fontStyle & ITALIC) > 0, isBold: (fontStyle & BOLD) > 0 };
      return [...content].map((character) => ({ character, ...look }));
    }),
  );
}
