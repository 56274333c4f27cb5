import { cached } from "../cached";
import { isObject } from "../objects";
import { parseJsonc } from "./parse-jsonc";
import { createScopeMatcher, type ScopeRule, type ScopeSettings } from "./textmate-match";
import type { ResolvedStyle, RuleTheme, ThemeRule } from "./theme";
import { type ScopeRow, scopeRows } from "./vscode-scopes";

type Fields = Record<string, unknown>;

/** Keys for the editor's own colours: the key, its property, and VS Code's names for it in order of preference. */
const EDITOR_COLORS: readonly (readonly [string, string, ...string[]])[] = [
  ["line-number", "color", "editorLineNumber.foreground"],
  ["line-highlighted", "backgroundColor", "editor.rangeHighlightBackground", "editor.lineHighlightBackground"],
  ["line-inserted", "backgroundColor", "diffEditor.insertedLineBackground", "diffEditor.insertedTextBackground"],
  ["line-deleted", "backgroundColor", "diffEditor.removedLineBackground", "diffEditor.removedTextBackground"],
];

/** Types that hold other tokens. A theme's font for one of them must not spread to all that is inside. */
const CONTAINERS = /\b(?:string|interpolation|script|tag|attr-value|selector)\b/;
const REGULAR_FONT: ResolvedStyle = { fontStyle: "normal", fontWeight: "normal", textDecorationLine: "none" };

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

function fontOf({ fontStyle = "" }: ScopeSettings): ResolvedStyle {
  const has = (word: string): boolean => fontStyle.split(/\s/).includes(word);
  const lines = [has("underline") && "underline", has("strikethrough") && "line-through"].filter(Boolean).join(" ");
  return {
    ...(has("italic") && { fontStyle: "italic" }),
    ...(has("bold") && { fontWeight: "bold" }),
    ...(lines && { textDecorationLine: lines }),
  };
}

function tokenRules(rules: ScopeRule[], foreground: string): ThemeRule[] {
  const match = createScopeMatcher(rules);
  const matched = new Map<string, ScopeSettings>();
  const settingsOf = ([, stack]: ScopeRow): ScopeSettings => cached(matched, stack, () => match(stack.split(" ")));
  const ruleOf = ([keys, , languages]: ScopeRow, style: ResolvedStyle): ThemeRule => ({
    types: keys.split(" "),
    ...(languages && { languages: languages.split(" ") }),
    style,
  });
  const rows = scopeRows();
  const code = rows.code.map((row, index) => {
    const classes = row[0].split(/[ .]/);
    const beneath = rows.code.filter(
      ([keys], other) =>
        CONTAINERS.test(keys) || (other < index && keys.split(" ").some((key) => classes.includes(key))),
    );
    const resets = beneath
      .flatMap((other) => Object.keys(fontOf(settingsOf(other))))
      .map((property) => [property, REGULAR_FONT[property]] as const);
    const settings = settingsOf(row);
    return ruleOf(row, {
      color: settings.foreground ?? foreground,
      ...Object.fromEntries(resets),
      ...fontOf(settings),
    });
  });
  const prose = rows.prose.map((row) => {
    const settings = settingsOf(row);
    return ruleOf(row, { ...(settings.foreground && { color: settings.foreground }), ...fontOf(settings) });
  });
  return [...code, ...prose].filter(({ style }) => Object.keys(style).length);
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
  const isLight = theme.type === "light" || theme.type === "hcLight";
  const color = colorOf(colors["editor.foreground"]) ?? defaults.foreground ?? (isLight ? "#333333" : "#bbbbbb");
  const backgroundColor =
    colorOf(colors["editor.background"]) ?? defaults.background ?? (isLight ? "#ffffff" : "#1e1e1e");
  const editorRules = EDITOR_COLORS.flatMap(([key, property, ...names]) => {
    const value = names.map((name) => colorOf(colors[name])).find((each) => each && isVisible(each, backgroundColor));
    return value ? { types: [key], style: { [property]: value } } : [];
  });
  return { plain: { color, backgroundColor }, styles: [...tokenRules(rules, color), ...editorRules] };
}

/** Many themes switch an editor colour off by making it transparent, or the same as the background. */
const isVisible = (color: string, background: string): boolean =>
  !color.startsWith(background) && !/^#(?:\w{3}0|\w{6}00)$/.test(color);
