import type { FlatTheme, ResolvedStyle, RuleTheme, Theme, ThemePair, ThemeRule } from "./theme";

const isObject = (value: unknown): boolean => !!value && typeof value === "object" && !Array.isArray(value);
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === "string");

export const isPair = (theme: Theme): theme is ThemePair => !!((theme as ThemePair).light && (theme as ThemePair).dark);

/** The classes of a key, spelled `atrule.url` or `atrule .token.url`. */
export const classesOf = (key: string): string[] => key.split(/[\s.>]/).filter((name) => name && name !== "token");

function fromFlat(theme: FlatTheme): RuleTheme {
  // Only the colours of the block are taken: its padding and fonts would be repeated on every line.
  const block: ResolvedStyle = {
    ...theme["pre[class*='language-']"],
    ...theme['code[class*="language-"]'],
    ...theme['pre[class*="language-"]'],
  };
  return {
    plain: theme.plain ?? { color: block.color, backgroundColor: block.backgroundColor ?? block.background },
    styles: Object.entries(theme).map(([key, style]) => ({ types: [key], style })),
  };
}

/** Checks a theme and brings it to its full form. */
export function normalizeTheme(theme: RuleTheme | FlatTheme): RuleTheme {
  if (!isObject(theme)) throw new TypeError("Tintline: a theme must be an object.");
  const { plain = {}, styles } = "styles" in theme ? (theme as RuleTheme) : fromFlat(theme);
  if (!isObject(plain) || !Array.isArray(styles)) {
    throw new TypeError('Tintline: a theme needs an object "plain" and an array "styles".');
  }
  styles.forEach((rule?: ThemeRule, index?: number) => {
    if (!isStrings(rule?.types) || !isObject(rule?.style) || !isStrings(rule?.languages ?? [])) {
      throw new TypeError(
        `Tintline: theme rule styles[${index}] ${JSON.stringify(rule)} must be { types: string[], style: object, languages?: string[] }.`,
      );
    }
  });
  return { plain, styles };
}
