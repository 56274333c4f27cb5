import type * as prismjs from "prismjs";
import type { CSSProperties, JSX } from "react";

/** A language's name. */
export type Language = string;
/** A grammar in Prism's format. */
export type PrismGrammar = prismjs.Grammar;
/** An instance of Prism. */
export type PrismLib = typeof prismjs;
/** The style that a getter gives. */
export type StyleObj = CSSProperties;

/** A run of text on one line. It is yours to change. */
export type Token = { types: string[]; content: string; empty?: boolean };

/** What Prism's tokenize hooks get. */
export type EnvConfig = { code: string; grammar: PrismGrammar; language: Language; tokens: (string | prismjs.Token)[] };

/** What `getLineProps` takes, besides any props to pass through. */
export type LineInputProps = { line: Token[]; className?: string; style?: StyleObj; [prop: string]: unknown };
/** What `getTokenProps` takes, besides any props to pass through. */
export type TokenInputProps = { token: Token; className?: string; style?: StyleObj; [prop: string]: unknown };
/** What `getLineProps` gives, to spread on a line's element. */
export type LineOutputProps = { className: string; style?: StyleObj; [prop: string]: unknown };
/** What `getTokenProps` gives, to spread on a token's element. */
export type TokenOutputProps = { className: string; style?: StyleObj; children: string; [prop: string]: unknown };

/** What the children function gets. */
export type RenderProps = {
  tokens: Token[][];
  className: string;
  style: StyleObj;
  getLineProps: (input: LineInputProps) => LineOutputProps;
  getTokenProps: (input: TokenInputProps) => TokenOutputProps;
};

/** The props of `Highlight`. */
export type HighlightProps = {
  code: string;
  language: Language;
  /** vsDark by default. */
  theme?: PrismTheme;
  /** Your own Prism, which then tokenizes every language that it knows. */
  prism?: PrismLib;
  children: (props: RenderProps) => JSX.Element;
};

/** `HighlightProps` with the defaults filled in. */
export type InternalHighlightProps = Required<HighlightProps>;

/** The style of a theme's rule. */
export type PrismThemeEntry = {
  [Name in "color" | "cursor" | "background" | "backgroundImage" | "backgroundColor" | "textShadow"]?: string;
} & {
  fontStyle?: "normal" | "italic";
  fontWeight?: "normal" | "bold" | `${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}00`;
  textDecorationLine?: "none" | "underline" | "line-through" | "underline line-through";
  opacity?: number;
};

/** A theme in prism-react-renderer's format. */
export type PrismTheme = {
  plain: PrismThemeEntry;
  styles: { types: string[]; style: PrismThemeEntry; languages?: Language[] }[];
};
