import type { RuleTheme } from "./theme";

/** What `cssVariablesTheme` takes. */
export interface CssVariablesThemeOptions {
  /** What each variable's name starts with. The default is `--code-`. */
  prefix?: string;
}

/** Each variable, the keys that it colours, and the variable that stands in while it is unset. */
const VARIABLES: readonly (readonly [name: string, keys: string, fallback?: string])[] = [
  ["text", "interpolation script"],
  ["comment", "comment prolog doctype cdata line-number"],
  ["keyword", "keyword rule important interpolation-punctuation.punctuation"],
  ["string", "string char attr-value url unquoted"],
  ["escape", "escape regex entity", "string"],
  ["constant", "constant symbol coord boolean option"],
  ["number", "number unit hexcode", "constant"],
  ["function", "function macro"],
  ["type", "class-name builtin", "function"],
  ["tag", "tag selector", "keyword"],
  ["property", "property attr-name"],
  ["variable", "variable"],
  ["punctuation", "punctuation"],
  ["operator", "operator", "punctuation"],
  ["inserted", "inserted", "string"],
  ["deleted", "deleted", "keyword"],
];

/** Makes a theme whose colours are CSS variables, such as `--code-keyword`, for the page to set. */
export function cssVariablesTheme({ prefix = "--code-" }: CssVariablesThemeOptions = {}): RuleTheme {
  if (!/^--[\w-]*$/.test(prefix)) {
    throw new TypeError(
      `Tintline: the prefix ${JSON.stringify(prefix)} must start with "--" and hold only letters, digits, "-" and "_".`,
    );
  }
  const firstSet = (names: (string | undefined)[]): string =>
    [...new Set([...names, "text"])].reduceRight<string>(
      (fallback, name) => (name ? `var(${prefix}${name},${fallback})` : fallback),
      "currentcolor",
    );
  return {
    plain: { color: firstSet([]), backgroundColor: `var(${prefix}background,transparent)` },
    styles: [
      ...VARIABLES.map(([name, keys, fallback]) => ({
        types: keys.split(" "),
        style: { color: firstSet([name, fallback]) },
      })),
      { types: ["title", "bold"], style: { fontWeight: "bold" } },
      { types: ["italic"], style: { fontStyle: "italic" } },
      { types: ["strike"], style: { textDecorationLine: "line-through" } },
    ],
  };
}
