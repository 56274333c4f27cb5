import { cached } from "../cached";
import { normalizeName } from "../language/find-language";
import { classesOf, isPair, normalizeTheme, tokenKeysOf } from "./normalize-theme";
import type { ResolvedStyle, RuleTheme, Theme } from "./theme";

/** One key of one rule. */
export interface ThemeKey {
  key: string;
  classes: string[];
  style: ResolvedStyle;
}

/** A theme, ready for one language. */
export interface ResolvedTheme {
  plain: ResolvedStyle;
  /** Works the style out afresh; a styler keeps the results. */
  styleOf(types: readonly string[]): ResolvedStyle;
}

/** The keys that apply in the language with these names: short to long, and otherwise as written. */
export const keysOf = ({ styles }: RuleTheme, names: readonly string[]): ThemeKey[] =>
  styles
    .filter(({ languages }) => languages?.some((name) => names.includes(normalizeName(name))) ?? true)
    .flatMap((rule) => tokenKeysOf(rule).map((key) => ({ key, classes: classesOf(key), style: rule.style })))
    .sort((a, b) => a.classes.length - b.classes.length);

/** The keys that style a token, weakest first: single keys in the token's order, then chains. */
export function matchingKeys(keys: ThemeKey[], types: readonly string[], names: readonly string[]): ThemeKey[] {
  // Prism's themes expect a class such as `language-css` on the block, so the language itself meets it.
  const present = [...types, ...names.map((name) => `language-${name}`)];
  return [
    ...types.flatMap((type) => keys.filter(({ classes }) => classes.length === 1 && classes[0] === type)),
    ...keys.filter(({ classes }) => classes.length > 1 && classes.every((name) => present.includes(name))),
  ];
}

/** For a token of code inside another language, the name of its own. */
export function embeddedLanguageOf(types: readonly string[]): string | undefined {
  return types.includes("embedded")
    ? types.findLast((type) => type.startsWith("language-"))?.replace("language-", "")
    : undefined;
}

/** CSS can switch only colours by `color-scheme`, so any other property is kept where both sides agree. */
export function switchStyles(light: ResolvedStyle, dark: ResolvedStyle): ResolvedStyle {
  const style: ResolvedStyle = {};
  for (const property in { ...light, ...dark }) {
    const unset = property === "backgroundColor" ? "transparent" : "currentcolor";
    if (light[property] === dark[property]) style[property] = light[property];
    else if (/color$/i.test(property))
      style[property] = `light-dark(${light[property] ?? unset},${dark[property] ?? unset})`;
  }
  return style;
}

export function resolveTheme(theme: Theme, names: readonly string[]): ResolvedTheme {
  if (isPair(theme)) {
    const light = resolveTheme(theme.light, names);
    const dark = resolveTheme(theme.dark, names);
    return {
      plain: switchStyles(light.plain, dark.plain),
      styleOf: (types) => switchStyles(light.styleOf(types), dark.styleOf(types)),
    };
  }
  const rules = normalizeTheme(theme);
  const keysByEmbedded = new Map<string | undefined, ThemeKey[]>();
  return {
    plain: rules.plain,
    styleOf(types) {
      const embedded = embeddedLanguageOf(types);
      const keys = cached(keysByEmbedded, embedded, () => keysOf(rules, embedded ? [embedded] : names));
      return Object.assign({}, ...matchingKeys(keys, types, names).map(({ style }) => style)) as ResolvedStyle;
    },
  };
}
