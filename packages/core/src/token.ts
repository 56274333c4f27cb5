import type { Style } from "./theme/theme";

/** Props for an element, in React's spelling. */
export interface Properties {
  className?: string;
  style?: Style;
  [name: string]: unknown;
}

/** A run of text on one line. */
export interface Token {
  /** Outermost first. Tokens of one kind share a frozen array, so replace it instead of changing it. */
  types: string[];
  content: string;
  /** Set on the single token of an empty line, whose content is `"\n"`. */
  empty?: boolean;
  /** The properties of the picked ranges over this token, outermost first. Tokens of one range share the object. */
  ranges?: readonly Properties[];
}

/** The tokens of one line, with what plugins gave to the line itself. */
export type Line = Token[] & { types?: string[]; properties?: Properties };

/** Always a new token, because some clients write to it. */
export const emptyLine = (): Token[] => [{ types: ["plain"], content: "\n", empty: true }];

export const splitLines = (code: string): string[] => code.split(code.includes("\r") ? /\r\n?|\n/ : "\n");

export function withoutFinalBreak(code: string): string {
  const finalBreak = ["\r\n", "\n", "\r"].find((ending) => code.endsWith(ending));
  return finalBreak ? code.slice(0, -finalBreak.length) : code;
}

/** For two readings of the same text, which cannot differ in length alone. */
export const sameTokens = (a: Token[], b: Token[]): boolean =>
  a === b ||
  a.every(({ types, content }, index) => {
    const other = b[index] as Token;
    return content === other.content && (types === other.types || types.join() === other.types.join());
  });
