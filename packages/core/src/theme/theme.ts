/** CSS properties in React's spelling. */
export type Style =
  | {
      color?: string;
      backgroundColor?: string;
      fontStyle?: string;
      fontWeight?: string | number;
      opacity?: string | number;
    }
  | { [property: string]: string | number | undefined };

/** A style, and the tokens that it is for. */
export interface ThemeRule {
  /** Alternative keys. A key such as `atrule.url.function` matches a token that has all of its classes. */
  types: readonly string[];
  style: Style;
  /** Limits the rule to these languages, by name or alias. */
  languages?: readonly string[];
}

/** A theme in its full form, which is also prism-react-renderer's. */
export interface RuleTheme {
  plain: Style;
  styles: readonly ThemeRule[];
}

/** A map from key to style, as react-syntax-highlighter's Prism themes are. */
export interface FlatTheme {
  [key: string]: Style;
}

/** Two themes, between which the CSS property `color-scheme` chooses. */
export interface ThemePair {
  light: RuleTheme | FlatTheme;
  dark: RuleTheme | FlatTheme;
}

/** Styles for tokens: rules, a flat map from key to style, or a light and dark pair of those. */
export type Theme = RuleTheme | FlatTheme | ThemePair;

/** A style as the resolver gives it. */
export type ResolvedStyle = Record<string, string | number | undefined>;
