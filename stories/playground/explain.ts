import type { Language, RuleTheme } from "@tintline/core";
import { embeddedLanguageOf, keysOf, matchingKeys, namesOf } from "@tintline/core/internal";

export interface Cause {
  key: string;
  declarations: { property: string; value: string; isOverridden: boolean }[];
}

/** The theme's keys that match a token of these types, the strongest first. */
export function causesOf(types: readonly string[], theme: RuleTheme, language: Language): Cause[] {
  const names = namesOf(language);
  const embedded = embeddedLanguageOf(types);
  const settled = new Set<string>();
  return matchingKeys(keysOf(theme, embedded ? [embedded] : names), types, names)
    .reverse()
    .map(({ key, style }) => ({
      key,
      declarations: Object.entries(style).map(([property, value]) => {
        const isOverridden = settled.has(property);
        settled.add(property);
        return { property, value: String(value), isOverridden };
      }),
    }));
}

export const colorOf = (types: readonly string[], theme: RuleTheme, language: Language): string | undefined =>
  causesOf(types, theme, language)
    .flatMap(({ declarations }) => declarations)
    .find(({ property }) => property === "color")?.value;
