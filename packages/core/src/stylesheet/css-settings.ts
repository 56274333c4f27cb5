import type { Languages } from "../language/language";
import type { Setting } from "./css-cascade";
import { toDeclarations } from "../theme/css-declarations";
import { languageSelector } from "./css-selectors";
import { classesOf, tokenKeysOf } from "../theme/normalize-theme";
import { switchStyles } from "../theme/resolve-theme";
import type { ResolvedStyle, RuleTheme } from "../theme/theme";

/** The title is outside the block, and flat maps hold the rest of a stylesheet, such as `pre[class*="x"]::selection`. */
const NOT_FOR_TOKENS = /^code-title$|[[(]|::/;

/** Takes a theme apart into one setting for each property of each key, in the theme's order. */
export const settingsOf = ({ styles }: RuleTheme, known: Languages | undefined): Setting[] =>
  styles.flatMap((rule) => {
    const { style, languages } = rule;
    const language = languages ? languageSelector(languages, known) : "";
    const keys = tokenKeysOf(rule)
      .filter((key) => !NOT_FOR_TOKENS.test(key))
      .map(classesOf);
    return Object.entries(style as ResolvedStyle).flatMap(([property, given]) => {
      // Inline, `!important` does not lift one key over another, and a value that is dropped still hides weaker keys.
      const bare = typeof given === "string" ? given.replace(/!\s*important\s*$/i, "") : given;
      const value = bare !== undefined && toDeclarations({ [property]: bare }) ? bare : "unset";
      return keys.map((classes) => ({ classes, language, property, value }));
    });
  });

const isColor = ({ property }: Setting): boolean => /color$/i.test(property);
const variableOf = (side: string, property: string): string => `--tintline-${side}-${property}`;
const identityOf = ({ classes, language, property }: Setting): string => JSON.stringify([classes, language, property]);

/**
 * Settings for a pair that follows `color-scheme`. The two sides may style a token through different keys, so each side
 * cascades into variables of its own, and `light-dark()` chooses between them on the token.
 */
export function switchSettings(
  lightTheme: RuleTheme,
  darkTheme: RuleTheme,
  known: Languages | undefined,
): { base: ResolvedStyle; line: ResolvedStyle; settings: Setting[] } {
  const light = settingsOf(lightTheme, known);
  const dark = settingsOf(darkTheme, known);
  const both = [...light, ...dark];

  const base: ResolvedStyle = {};
  for (const { property } of both.filter(isColor)) {
    const unset = property === "backgroundColor" ? "transparent" : "currentcolor";
    const read = (side: string): ResolvedStyle => ({ [property]: `var(${variableOf(side, property)},${unset})` });
    Object.assign(base, switchStyles(read("light"), read("dark")));
    // Variables are inherited, which of these properties only `color` is.
    if (property !== "color") base[variableOf("light", property)] = base[variableOf("dark", property)] = "initial";
  }
  const line = {
    [variableOf("light", "color")]: (lightTheme.plain as ResolvedStyle).color,
    [variableOf("dark", "color")]: (darkTheme.plain as ResolvedStyle).color,
  };

  const colorsOf = (side: string, settings: Setting[]): Setting[] =>
    settings.filter(isColor).map((setting) => ({ ...setting, property: variableOf(side, setting.property) }));
  const [lightValues, darkValues] = [light, dark].map(
    (settings) => new Map(settings.map((setting) => [identityOf(setting), setting.value])),
  );
  const shared = both
    .filter((setting) => !isColor(setting))
    .map((setting) => {
      const identity = identityOf(setting);
      return lightValues?.get(identity) === darkValues?.get(identity) ? setting : { ...setting, value: "unset" };
    });
  return { base, line, settings: [...colorsOf("light", light), ...colorsOf("dark", dark), ...shared] };
}
