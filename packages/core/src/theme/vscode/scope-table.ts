/**
 * For kinds of token, the TextMate scopes that VS Code's grammars give to a typical one, outermost first.
 *
 * A row's name is the token's types, as in `"keyword control-flow"`. It may leave out types that decide nothing, and
 * then serves every token that has the rest. Of the rows that end in one type, the shortest serves wherever no other fits:
 * beside `"punctuation"`, the row `"tag punctuation"` is for tags alone. The row `"plain"` is for text with no type.
 */
export type ScopeRows = Readonly<Record<string, string>>;

/** Rows for some languages, which add to the general ones or take their place. A language may be in several tables. */
export interface ScopeTable {
  /** Tintline's names, with blanks between them. */
  readonly languages: string;
  /** Without the language's root scope, and without the suffix, such as `.ts`, that ends each of its scopes. */
  readonly rows: ScopeRows;
}

/** A language's root scope and the suffix of its other scopes, where those are not `source.<name>` and `<name>`. */
export type Source = readonly [root: string, suffix: string];

/** The tables of related languages. Of two rows with one name for a language, the later counts. */
export interface ScopeFamily {
  readonly sources?: Readonly<Record<string, Source>>;
  readonly tables: readonly ScopeTable[];
}
