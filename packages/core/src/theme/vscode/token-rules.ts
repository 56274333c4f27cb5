import { cached } from "../../cached";
import { matchingKeys, type ThemeKey } from "../resolve-theme";
import type { ResolvedStyle, ThemeRule } from "../theme";
import { generalKinds, type Kind, kindsByLanguage } from "./kinds";
import { createScopeMatcher, type ScopeRule } from "./textmate-match";

const REGULAR_FONT: ResolvedStyle = { fontStyle: "normal", fontWeight: "normal", textDecorationLine: "none" };

function fontOf(fontStyle: string = ""): ResolvedStyle {
  const has = (word: string): boolean => fontStyle.split(/\s/).includes(word);
  const lines = [has("underline") && "underline", has("strikethrough") && "line-through"].filter(Boolean).join(" ");
  return {
    ...(has("italic") && { fontStyle: "italic" }),
    ...(has("bold") && { fontWeight: "bold" }),
    ...(lines && { textDecorationLine: lines }),
  };
}

/** The keys to add to `inherited` so that each kind looks as it should. What is right already gets none. */
function missingKeys(
  kinds: Kind[],
  inherited: ThemeKey[],
  lookOf: (kind: Kind) => ResolvedStyle,
  foreground: string,
): ThemeKey[] {
  const added: ThemeKey[] = [];
  for (const kind of kinds) {
    const keys = [...inherited, ...added].sort((a, b) => a.classes.length - b.classes.length);
    // Any other kind may stand inside a string or a tag, so it needs a colour even if that is the theme's plain one.
    const present: ResolvedStyle = { ...REGULAR_FONT, color: kind.key === "plain" ? foreground : undefined };
    for (const { style } of matchingKeys(keys, kind.types, [])) Object.assign(present, style);
    const missing = Object.entries(lookOf(kind)).filter(([property, value]) => present[property] !== value);
    if (missing.length > 0)
      added.push({ key: kind.key, classes: kind.key.split("."), style: Object.fromEntries(missing) });
  }
  return added;
}

/** One rule for the keys that have the same style in the same languages. */
function groupIntoRules(keys: { key: string; style: ResolvedStyle; languages?: string[] }[]): ThemeRule[] {
  const rules = new Map<string, ThemeRule & { types: string[] }>();
  for (const { key, style, languages } of keys) {
    const rule = cached(rules, JSON.stringify([style, languages]), () => ({
      types: [],
      ...(languages && { languages }),
      style,
    }));
    rule.types.push(key);
  }
  return [...rules.values()];
}

/** Rules that give each kind of token the look that the TextMate rules give to its scopes. */
export function tokenRules(rules: readonly ScopeRule[], foreground: string): ThemeRule[] {
  const match = createScopeMatcher(rules);
  const looks = new Map<string, ResolvedStyle>();
  const lookOf = ({ scopes, isProse }: Kind): ResolvedStyle =>
    cached(looks, `${isProse} ${scopes.join(" ")}`, () => {
      const { foreground: color, fontStyle } = match(scopes);
      if (isProse) return { ...(color && { color }), ...fontOf(fontStyle) };
      return { color: color ?? foreground, ...REGULAR_FONT, ...fontOf(fontStyle) };
    });

  const general = missingKeys(generalKinds(), [], lookOf, foreground);
  const limited = new Map<string, ThemeKey & { languages: string[] }>();
  for (const [language, kinds] of kindsByLanguage()) {
    for (const key of missingKeys(kinds, general, lookOf, foreground)) {
      cached(limited, JSON.stringify(key), () => ({ ...key, languages: [] })).languages.push(language);
    }
  }
  return groupIntoRules([...general, ...limited.values()]);
}
