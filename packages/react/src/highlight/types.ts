import type { Language, Languages, Line, Plugin, Theme, Token } from "@tintline/core";
import type { AnyPrism } from "@tintline/core/internal";
import type { CSSProperties, ReactNode } from "react";

/** How to highlight. Every component takes these. `Name` is the theme names that the entry knows. */
export interface HighlightSettings<Name extends string = never> {
  /** A name, an alias or a language. An unknown or missing one gives plain text. */
  language?: string | Language;
  /** Where names are looked up before the built-in languages. A registry may load them on demand. */
  languages?: Languages;
  /** The look of Dark+ by default. `null` gives class names and no styles. */
  theme?: Theme | Name | null;
  plugins?: readonly Plugin[];
  /** Goes before every class but `language-x`, for pages where `table`, `tag` or `number` are taken. */
  classPrefix?: string;
  /** Your own Prism, which then tokenizes every language that it knows. In `tintline/lite`, use `fromPrism`. */
  prism?: [Name] extends [never] ? never : AnyPrism;
}

/** What `useHighlight` takes. */
export interface HighlightOptions<Name extends string = never> extends HighlightSettings<Name> {
  code?: string | null;
}

/** Options to which an entry has added what it knows by name. */
export type Bound<Options> = Options & {
  /** What the name stands for, if the entry has settled that: a language of the caller's own Prism, for one. */
  chosenLanguage?: Language;
  /** Where a name is looked up after `languages`. */
  builtInLanguages?: Languages;
  /** Whether the built-in language serves only until `languages` has loaded the one that the name is meant for. */
  builtInIsStandIn?: boolean;
};

/** How an entry brings its languages and themes to a component. */
export type Bind = <Options extends HighlightSettings<string>>(
  options: Options,
) => Bound<Omit<Options, "theme" | "prism"> & HighlightSettings>;

/** The props of `Highlight`. */
export interface HighlightProps<Name extends string = never> extends HighlightOptions<Name> {
  children: (props: RenderProps) => ReactNode;
}

/** What `getLineProps` takes, besides any props to pass through. */
export interface LineInputProps {
  line: Line;
  className?: string;
  style?: CSSProperties;
}

/** What `getTokenProps` takes, besides any props to pass through. */
export interface TokenInputProps {
  token: Token;
  className?: string;
  style?: CSSProperties;
}

/** What `getLineProps` gives, to spread on a line's element. */
export interface LineOutputProps {
  className: string;
  style?: CSSProperties;
}

/** What `getTokenProps` gives, to spread on a token's element. */
export interface TokenOutputProps extends LineOutputProps {
  children: string;
}

/** The getters append `className`, merge `style` and pass all other props through. */
export interface RenderProps {
  tokens: Line[];
  className: string;
  style: CSSProperties;
  getLineProps: <Input extends LineInputProps>(input: Input) => Omit<Input, keyof LineInputProps> & LineOutputProps;
  getTokenProps: <Input extends TokenInputProps>(
    input: Input,
  ) => Omit<Input, keyof TokenInputProps | "children"> & TokenOutputProps;
}
