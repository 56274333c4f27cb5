import { isObject } from "../../objects";
import { parseJsonc } from "../parse-jsonc";
import type { RuleTheme } from "../theme";
import { lineRules } from "./line-rules";
import { createScopeMatcher, type ScopeRule } from "./textmate-match";
import { tokenRules } from "./token-rules";

type Fields = Record<string, unknown>;

/** Whether this JSON is VS Code's kind of theme, and not one of Tintline's. */
export const isVSCodeTheme = (json: unknown): boolean =>
  isObject(json) && ["tokenColors", "colors", "settings", "include"].some((field) => Object.hasOwn(json, field));

/** VS Code ignores any colour that is not hexadecimal. */
const colorOf = (value: unknown): string | undefined =>
  typeof value === "string" && /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)
    ? value.toLowerCase()
    : undefined;

function fail(fault: string, cause?: unknown): never {
  throw new TypeError(`Tintline: the VS Code theme ${fault}`, { cause });
}

function parse(text: string): unknown {
  try {
    return parseJsonc(text);
  } catch (error) {
    fail(`is not valid JSON: ${(error as Error).message}`, error);
  }
}

function readRules(theme: Fields): ScopeRule[] {
  const field = theme.tokenColors ? "tokenColors" : "settings";
  const entries = theme[field] ?? (theme.colors ? [] : undefined);
  const otherFile = theme.include ?? (typeof entries === "string" ? entries : undefined);
  if (typeof otherFile === "string") {
    fail(
      `needs the file ${JSON.stringify(otherFile)}. ` +
        'Save it whole with VS Code\'s command "Developer: Generate Color Theme From Current Settings".',
    );
  }
  if (!Array.isArray(entries)) fail('needs an array "tokenColors".');
  return entries.flatMap((entry: unknown, index) => {
    if (!isObject(entry)) fail(`has a rule ${field}[${index}] that is not an object.`);
    const scope = entry.scope ?? "";
    const selectors: unknown = typeof scope === "string" ? (scope ? scope.split(",").filter(Boolean) : [""]) : scope;
    if (!Array.isArray(selectors) || selectors.some((selector) => typeof selector !== "string")) {
      fail(`has a rule ${field}[${index}] whose "scope" is neither a string nor an array of strings.`);
    }
    const { foreground, background, fontStyle } = isObject(entry.settings) ? entry.settings : {};
    const settings = {
      ...(colorOf(foreground) && { foreground: colorOf(foreground) }),
      ...(colorOf(background) && { background: colorOf(background) }),
      ...(typeof fontStyle === "string" && { fontStyle }),
    };
    return (selectors as string[]).map((selector) => ({ selector, settings }));
  });
}

/** Whether dark text suits the colour better than light text, by the weights of the YIQ model. */
function isLightColor(color: string): boolean {
  const digits = color.length > 5 ? color.slice(1) : color.slice(1).replace(/./g, "$&$&");
  const channel = (index: number): number => Number.parseInt(digits.slice(index * 2, index * 2 + 2), 16);
  return 0.299 * channel(0) + 0.587 * channel(1) + 0.114 * channel(2) >= 128;
}

/** An extension says in its manifest whether a theme is light, so the theme's own file often does not. */
function plainColors(
  { type }: Fields,
  foreground?: string,
  background?: string,
): { color: string; backgroundColor: string } {
  const isTypedLight = typeof type === "string" && /light$|^vs$/i.test(type);
  const hasDarkText = type === undefined && foreground !== undefined && !isLightColor(foreground);
  const backgroundColor = background ?? (isTypedLight || hasDarkText ? "#ffffff" : "#1e1e1e");
  return { color: foreground ?? (isLightColor(backgroundColor) ? "#333333" : "#bbbbbb"), backgroundColor };
}

/**
 * Converts a VS Code colour theme, given as an object or as the text of its file. Each type of token gets the look that
 * VS Code gives to a typical token of that type.
 */
export function fromVSCodeTheme(json: string | object): RuleTheme {
  const theme = typeof json === "string" ? parse(json) : json;
  if (!isObject(theme)) fail("must be an object.");
  const rules = readRules(theme);
  const colors = isObject(theme.colors) ? theme.colors : {};
  const defaults = createScopeMatcher(rules)([""]);
  const { color, backgroundColor } = plainColors(
    theme,
    // Few themes give two. As in Shiki, the one that is meant for tokens counts.
    defaults.foreground ?? colorOf(colors["editor.foreground"]),
    colorOf(colors["editor.background"]) ?? defaults.background,
  );
  return {
    plain: { color, backgroundColor },
    styles: [
      ...tokenRules(
        rules.filter(({ selector }) => selector),
        color,
      ),
      ...lineRules((name) => colorOf(colors[name]), backgroundColor),
    ],
  };
}
