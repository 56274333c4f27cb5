// A type alias, because an interface would not fit the index signature of core's `Style`.
type NamedStyle = {
  color?: string;
  backgroundColor?: string;
  fontStyle?: "normal" | "italic";
  fontWeight?: "normal" | "bold";
  textDecorationLine?: "line-through";
  textShadow?: string;
};

/** A bundled theme: a `RuleTheme` narrow enough to be prism-react-renderer's `PrismTheme` too. */
export interface NamedTheme {
  plain: NamedStyle;
  styles: { types: string[]; style: NamedStyle; languages?: string[] }[];
}
