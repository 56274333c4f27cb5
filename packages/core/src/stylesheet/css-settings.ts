import type { Languages } from "../language/language";
import { toDeclarations } from "../theme/css-declarations";
import { classesOf, tokenKeysOf } from "../theme/normalize-theme";
import type { ResolvedStyle, RuleTheme } from "../theme/theme";
import { labelsOf } from "./css-selectors";

export type Value = string | number;

/** One property of one key of a theme. */
export interface Setting {
  classes: string[];
  /** The names of the languages that the setting is limited to. */
  labels?: string[];
  property: string;
  value: Value;
  /** 1 for a colour of the dark theme in a pair that follows `color-scheme`, and otherwise 0. */
  side: number;
}

/** Parts of the block have rules of their own, and flat maps hold the rest of a stylesheet, such as `pre[class*="x"]::selection`. */
const NOT_FOR_TOKENS = /^code-(?:title|fold|note|language-label)$|[[(]|::/;

/** Takes a theme apart into one setting for each property of each key, in the theme's order. */
const settingsOfSide = ({ styles }: RuleTheme, side: number, known: Languages | undefined): Setting[] =>
  styles.flatMap((rule) => {
    const labels = rule.languages && labelsOf(rule.languages, known);
    if (labels?.length === 0) return [];
    const keys = tokenKeysOf(rule)
      .filter((key) => !NOT_FOR_TOKENS.test(key))
      .map(classesOf)
      .filter((classes) => classes.length > 0);
    return Object.entries(rule.style as ResolvedStyle).flatMap(([property, given]) => {
      // Inline, `!important` does not lift one key over another, and a value that is dropped still hides weaker keys.
      const bare = typeof given === "string" ? given.replace(/!\s*important\s*$/i, "") : given;
      const value = bare !== undefined && toDeclarations({ [property]: bare }) ? bare : "unset";
      return keys.map((classes) => ({ classes, labels, property, value, side }));
    });
  });

export const isColor = (property: string): boolean => /color$/i.test(property);

const identityOf = ({ classes, labels, property }: Setting): string => JSON.stringify([classes, labels, property]);

/** The settings of one theme, or of a pair. `light-dark()` switches only colours, so the rest is kept where both agree. */
export function settingsOf(sides: readonly RuleTheme[], known: Languages | undefined): Setting[] {
  const bySide = sides.map((theme, side) => settingsOfSide(theme, side, known));
  if (sides.length === 1) return bySide.flat();
  const [light, dark] = bySide.map((settings) => new Map(settings.map((each) => [identityOf(each), each.value])));
  return bySide.flat().map((setting) => {
    if (isColor(setting.property)) return setting;
    const identity = identityOf(setting);
    return { ...setting, side: 0, value: light?.get(identity) === dark?.get(identity) ? setting.value : "unset" };
  });
}
