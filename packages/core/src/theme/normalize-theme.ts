import { isObject } from "../objects";
import { HIGHLIGHT_JS_CLASSES } from "./highlight-js-style";
import type { FlatTheme, ResolvedStyle, RuleTheme, Theme, ThemePair, ThemeRule } from "./theme";

const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === "string");

export const isPair = (theme: Theme): theme is ThemePair => !!((theme as ThemePair).light && (theme as ThemePair).dark);

/** The classes of a key, spelled `atrule.url` or `atrule .token.url`. */
export const classesOf = (key: string): string[] => key.split(/[\s.>]/).filter((name) => name && name !== "token");

/** For all languages at once, `plain` is the style of the block, which untyped text inherits. */
export const tokenKeysOf = ({ types, languages }: ThemeRule): string[] =>
  types.filter((key) => languages || key !== "plain");

function fromFlat(theme: FlatTheme): RuleTheme {
  // Only the colours of the block are taken: its padding and fonts would be repeated on every line.
  const block: ResolvedStyle = {
    ...theme.hljs,
    ...theme["pre[class*='language-']"],
    ...theme['code[class*="language-"]'],
    ...theme['pre[class*="language-"]'],
  };
  const highlightJsRules = Object.entries(HIGHLIGHT_JS_CLASSES).flatMap(([key, name]) => {
    const style = theme[`hljs-${name}`];
    return style ? { types: [key], style } : [];
  });
  return {
    plain: theme.plain ?? { color: block.color, backgroundColor: block.backgroundColor ?? block.background },
    styles: [...highlightJsRules, ...Object.entries(theme).map(([key, style]) => ({ types: [key], style }))],
  };
}

function check(holds: unknown, part: string, shape: string): void {
  if (!holds) throw new TypeError(`Tintline: ${part} must be ${shape}.`);
}

/** Checks a theme and brings it to its full form. */
export function normalizeTheme(theme: RuleTheme | FlatTheme): RuleTheme {
  const { plain = {}, styles } =
    isObject(theme) && !("styles" in theme) ? fromFlat(theme) : ((theme ?? {}) as RuleTheme);
  check(isObject(plain) && Array.isArray(styles), "a theme", "{ plain: object, styles: array }");
  styles.forEach((rule?: ThemeRule, index?: number) =>
    check(
      isStrings(rule?.types) && isObject(rule?.style) && isStrings(rule?.languages ?? []),
      `theme rule styles[${index}] ${JSON.stringify(rule)}`,
      "{ types: string[], style: object, languages?: string[] }",
    ),
  );
  return { plain, styles };
}
