/* eslint-disable @typescript-eslint/no-explicit-any -- Programs typed against the original rely on its `any`. */
import type { Component, ComponentType, CSSProperties, HTMLProps, JSX, Key, ReactNode } from "react";

declare global {
  // @types/react-syntax-highlighter declares these two globally. The members must match, so that both can be installed.
  interface rendererNode {
    type: "element" | "text";
    value?: string | number | undefined;
    tagName?: keyof JSX.IntrinsicElements | ComponentType<any> | undefined;
    properties?: { className: any[]; [key: string]: any };
    children?: rendererNode[];
  }
  interface rendererProps {
    rows: rendererNode[];
    stylesheet: { [key: string]: CSSProperties };
    useInlineStyles: boolean;
  }
}

/** Styles by class name, as the modules under `styles` export them. */
export type Stylesheet = Record<string, CSSProperties>;

type Tag = keyof JSX.IntrinsicElements | ComponentType<any>;

/** The props of every highlighter. Any others go to `PreTag`. */
export interface SyntaxHighlighterProps {
  children: string | string[];
  language?: string | undefined;
  style?: Stylesheet | undefined;
  /** Laid over the style of `PreTag`. */
  customStyle?: CSSProperties | undefined;
  /** Takes the place of the class and style of `CodeTag`. */
  codeTagProps?: HTMLProps<HTMLElement> | undefined;
  /** `false` gives class names, for a stylesheet of Prism's or highlight.js's. */
  useInlineStyles?: boolean | undefined;
  showLineNumbers?: boolean | undefined;
  /** `false` puts the numbers in one column beside the code, in place of one in each line. */
  showInlineLineNumbers?: boolean | undefined;
  startingLineNumber?: number | undefined;
  /** The style of that column. */
  lineNumberContainerStyle?: CSSProperties | undefined;
  lineNumberStyle?: CSSProperties | ((lineNumber: number) => CSSProperties) | undefined;
  /** Puts each line in an element of its own, which gets `lineProps`. */
  wrapLines?: boolean | undefined;
  /** Breaks lines that are wider than the block. */
  wrapLongLines?: boolean | undefined;
  lineProps?: HTMLProps<HTMLElement> | ((lineNumber: number) => HTMLProps<HTMLElement>) | undefined;
  /** Draws the rows in the highlighter's place, usually with `createElement`. */
  renderer?: (props: rendererProps) => ReactNode;
  PreTag?: Tag | undefined;
  CodeTag?: Tag | undefined;
  [prop: string]: any;
}

/** What `createElement` takes. */
export interface createElementProps {
  node: rendererNode;
  stylesheet: Stylesheet;
  style?: CSSProperties;
  useInlineStyles: boolean;
  key: Key;
}

export type HighlighterInstance = Component<SyntaxHighlighterProps>;

/** A function component, typed as a class because the original's types say so and programs cast accordingly. */
export interface Highlighter {
  new (props: SyntaxHighlighterProps): HighlighterInstance;
  /** Adds a module from under `languages`, a language of Tintline's, or a syntax function of refractor's. */
  registerLanguage(name: string, language: any): void;
  alias(name: string, aliases: string | string[]): void;
  alias(aliases: Record<string, string | string[]>): void;
}

export interface FullHighlighter extends Highlighter {
  supportedLanguages: string[];
}

export interface AsyncHighlighter extends FullHighlighter {
  preload(): Promise<void>;
  loadLanguage(name: string): Promise<void>;
  isSupportedLanguage(name: string): boolean;
  isRegistered(name: string): boolean;
}
