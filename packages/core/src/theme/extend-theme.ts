import { isPair, normalizeTheme } from "./normalize-theme";
import type { FlatTheme, RuleTheme, Theme, ThemePair } from "./theme";

/** Changes to one theme: its `plain`, its `styles`, both, or a flat map. */
type Changes = Partial<RuleTheme> | FlatTheme;

/** Changes to a theme. With `light` or `dark`, each side of a pair gets its own. */
export type ThemeExtension = Changes | { light?: Changes; dark?: Changes };

const hasSides = (value: object): value is { light?: Changes; dark?: Changes } =>
  Object.keys(Object(value) as object).length > 0 &&
  Object.keys(value).every((key) => key === "light" || key === "dark");

function extendSide(base: RuleTheme | FlatTheme, changes: Changes = {}): RuleTheme {
  const original = normalizeTheme(base);
  const added = normalizeTheme(changes as FlatTheme);
  // A flat map's `plain` also comes back as a rule, and its unset colours as `undefined`.
  const plain = Object.entries(added.plain).filter(([, value]) => value !== undefined);
  return {
    plain: { ...original.plain, ...Object.fromEntries(plain) },
    styles: [...original.styles, ...added.styles.filter(({ style }) => style !== changes.plain)],
  };
}

/**
 * Makes a new theme: `plain` is merged, and the new rules follow the old, so they win for the same key.
 * The result is a pair if either argument has sides. Neither argument is changed.
 */
export function extendTheme(base: ThemePair, extension: ThemeExtension): { light: RuleTheme; dark: RuleTheme };
export function extendTheme(
  base: Theme,
  extension: { light: Changes; dark?: Changes } | { light?: Changes; dark: Changes },
): { light: RuleTheme; dark: RuleTheme };
export function extendTheme(base: RuleTheme | FlatTheme, extension: Changes): RuleTheme;
export function extendTheme(base: Theme, extension: ThemeExtension): Theme;
export function extendTheme(base: Theme, extension: ThemeExtension): Theme {
  const paired = !!base && isPair(base);
  if (!paired && !hasSides(extension)) return extendSide(base, extension);
  const side = (name: keyof ThemePair): RuleTheme =>
    extendSide(paired ? base[name] : base, hasSides(extension) ? extension[name] : extension);
  return { light: side("light"), dark: side("dark") };
}
