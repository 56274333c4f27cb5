import { fromVSCodeTheme, type RuleTheme, type Style, type Theme } from "@tintline/core";
import { isObject, isPair, isVSCodeTheme, normalizeTheme, parseJsonc } from "@tintline/core/internal";
import { readSource, type VSCodeSource } from "./vscode-source";

export type FullTheme = RuleTheme | { light: RuleTheme; dark: RuleTheme };

export interface SoundReading {
  theme: FullTheme;
  kind: string;
  /** Only a VS Code theme has it. */
  source?: VSCodeSource;
}

export type Reading = SoundReading | { theme?: undefined; error: string };

/** A browser ignores a mistyped colour in silence, and React throws at a property that cannot be set. */
function checkStyle(style: Style, owner: string): void {
  const scratch = document.createElement("span").style;
  for (const [property, value] of Object.entries(style)) {
    const isSettable = /^[-a-z]/i.test(property) && Reflect.set(scratch, property, "");
    if (!isSettable) throw new TypeError(`"${property}" in ${owner} is not a CSS property.`);
    const isValid = /color$/i.test(property) ? CSS.supports("color", String(value)) : typeof value !== "object";
    if (!isValid) throw new TypeError(`${JSON.stringify(value)} is not a valid ${property}, in ${owner}.`);
  }
}

function checked(side: Parameters<typeof normalizeTheme>[0]): RuleTheme {
  const theme = normalizeTheme(side);
  checkStyle(theme.plain, '"plain"');
  for (const { types, style } of theme.styles) checkStyle(style, `the rule for "${types[0]}"`);
  return theme;
}

function parse(text: string): Reading {
  if (!text.trim()) return { error: "Paste a theme, or choose one from the list." };
  const json = parseJsonc(text) as Theme;
  if (!isObject(json)) return { error: "A theme must be a JSON object." };
  if (isVSCodeTheme(json))
    return { theme: fromVSCodeTheme(json), kind: "a VS Code theme", source: readSource(text, json) };
  if (!isPair(json)) return { theme: checked(json), kind: "a Tintline theme" };
  return { theme: { light: checked(json.light), dark: checked(json.dark) }, kind: "a light and dark pair" };
}

/** Reads a theme in any of Tintline's forms or in VS Code's, or says what is wrong with it. */
export function readTheme(text: string): Reading {
  try {
    return parse(text);
  } catch (error) {
    const message = (error as Error).message.replace(/^Tintline: (.)/, (_, first: string) => first.toUpperCase());
    return { error: error instanceof SyntaxError ? `This is not valid JSON. ${message}` : message };
  }
}
