import type { Token } from "../token";

/**
 * What a rule matches at the current position:
 * - a regular expression, which sees one line without its line break;
 * - a blank-separated list of whole words;
 * - `{ word }`, any whole word at whose start the expression matches.
 */
export type Match = RegExp | string | { readonly word: RegExp };

/** The conditions and effects of a rule. Lists of marks and types are separated by blanks. */
export interface RuleOptions {
  /** What `extendLanguage` calls this rule. By default, its innermost type. */
  readonly name?: string;
  /** Matches only if the previous token left one of these marks. Comments and unmatched blanks leave none. */
  readonly after?: string;
  /** Matches only if the previous token left none of these marks. */
  readonly notAfter?: string;
  /** Matches only if this follows, past any blanks. */
  readonly before?: RegExp;
  /**
   * The mark that this token leaves. By default it is the innermost type, or `plain` if there is none.
   * An unmatched word leaves `plain`, and the text begins with `start`.
   */
  readonly mark?: string;
  /** Leaves the current state, or this many states. The root state is never left. */
  readonly pop?: true | number;
  /** Enters a state, named or written in place. With `pop`, it takes the place of the current one. */
  readonly push?: string | State;
  /** Enters a state that this closes, before any rule of `push` is tried. The closer gets the opener's types and mark. */
  readonly until?: RegExp;
  /** Types for all that is in the entered state, delimiters included. With `until`, the rule's types by default. */
  readonly scope?: string;
  /** Keeps the text of this capture group (0 for the whole match) for `recall`, in the entered state and those above it. */
  readonly remember?: number;
  /**
   * Matches only if the first capture group (or else the whole match) is the `same` as the remembered text,
   * or at least `asLong`. Beside `until`, it is a condition on the closer.
   */
  readonly recall?: "same" | "asLong";
  /**
   * Gives a grammar all the text in the entered state that no rule of that state matches.
   * A number is the capture group that holds the language's name.
   */
  readonly embed?: Grammar | number;
  /** Gives the embedded text the types `embedded language-<name>`, by which themes colour it as that language. */
  readonly namesEmbed?: boolean;
  /**
   * Enters the state only when the line ends, as a heredoc does. Several on one line follow one another in order.
   * The opener itself is outside the state's `scope`.
   */
  readonly nextLine?: boolean;
}

/**
 * A match, its types, and options. An array gives types to each capture group in turn;
 * the groups must then follow one another from the start of the match.
 */
export type Rule = readonly [match: Match, types?: string | readonly string[], options?: RuleOptions];

/** Rules in order of priority. A string includes the state of that name. */
export type State = readonly (Rule | string)[];

interface Named {
  /** Lower case. */
  readonly name: string;
  /** Other names and file extensions, in lower case. */
  readonly aliases?: readonly string[];
}

/** A language as inert data, which is tokenized a line at a time. */
export interface Grammar extends Named {
  /** Tokenizing begins in `root`. */
  readonly states: { readonly root: State; readonly [name: string]: State };
  /** Makes word lists ignore letter case. Regular expressions have their own `i` flag. */
  readonly ignoreCase?: boolean;
  /**
   * The ASCII characters of a word, `/\w/` by default; letters beyond ASCII always count.
   * If no rule matches at the start of a word, none is tried inside it.
   */
  readonly wordCharacters?: RegExp;
  /** The languages that `embed` finds by name, besides this one and those the caller passes. */
  readonly embeds?: readonly Language[];
  /** For an alias, a state whose rules come before those of `root` when the language is looked up by that alias. */
  readonly dialects?: { readonly [alias: string]: string };
}

/** Where another tokenizer stands between two lines. It never changes. */
export interface ForeignState {
  /** The same for all states of one language. */
  readonly origin: object;
  /** An empty line has one token, which is `empty`. */
  readLine(text: string): { tokens: Token[]; after: ForeignState };
  /** Whether any text gives the same tokens after both. */
  equals(other: ForeignState): boolean;
}

/** A language that another tokenizer reads, as Prism's are. */
export interface WholeTextLanguage extends Named {
  readonly tokenize: (code: string) => Token[][];
  /** Set by `fromShiki`. With it, a document tokenizes only the lines that change. */
  readonly start?: ForeignState;
  /** Set by `fromPrism` and `fromShiki`, whose languages a rule with `namesEmbed` can then embed. Copy it as it is. */
  readonly standIn?: Grammar;
}

/** What turns code into tokens: a grammar of Tintline's, or a wrapper around one of Prism's. */
export type Language = Grammar | WholeTextLanguage;

/** A language that a registry fetches when it is asked to `load` it. */
export interface LazyLanguage extends Named {
  readonly load: () => Promise<Language | { default: Language }>;
}

/** Languages by name. Names ignore letter case, surrounding blanks and the dot of a file extension. */
export interface Registry {
  /** Private to Tintline: set if it has every language that Tintline ships. */
  readonly isComplete?: boolean;
  /** The language, if it is known and loaded. */
  get(name: string): Language | undefined;
  /** Whether the name is known, loaded or not. */
  has(name: string): boolean;
  /** The sorted names of all languages, without aliases. */
  list(): string[];
  /** Adds languages. One with a name that is already known takes its place. */
  register(...languages: (Language | LazyLanguage)[]): void;
  /** Adds other names for the known language `name`. */
  alias(name: string, aliases: string | readonly string[]): void;
  /** Resolves to `undefined` for an unknown name. A failed load rejects, and the next call tries again. */
  load(name: string): Promise<Language | undefined>;
}

/** Where names are looked up. */
export type Languages = Registry | readonly Language[];
