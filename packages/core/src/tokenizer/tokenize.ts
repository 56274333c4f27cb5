import { plainText } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import { checkLength } from "../limits";
import { splitLines, type Token } from "../token";
import { type ScanState, startState } from "./line-state";
import { scanLine } from "./scanner";

declare const opaque: unique symbol;

/** Where a line ended. It never changes, so it can be kept and resumed from any number of times. */
export interface LineState {
  readonly [opaque]: true;
}

/** A token with its offsets in the line. */
export interface PlacedToken extends Token {
  start: number;
  end: number;
}

export function checkLanguage(language: Language): void {
  if (typeof language !== "object") {
    throw new TypeError(`Tintline: expected a language, not the name "${language as string}". Get it from a registry.`);
  }
}

/**
 * Turns code into one array of tokens for each line. Without a language, the text is plain.
 *
 * @param languages Where to find languages that the code names, as a Markdown fence does.
 * @throws RangeError if the code is over the size limit.
 */
export function tokenize(code: string, language: Language | undefined, languages?: Languages): Token[][] {
  code ??= "";
  checkLength(code.length);
  checkLanguage((language ??= plainText));
  if ("tokenize" in language) return language.tokenize(code);
  let state = startState(language);
  return splitLines(code).map((text) => {
    const { tokens, after } = scanLine(text, state, languages);
    state = after;
    return tokens;
  });
}

/**
 * Tokenizes one line, given without its line break, from the state in which the line before it ended.
 * A whole-text language cannot resume, so it sees each line alone.
 */
export function tokenizeLine(
  text: string,
  language: Language | undefined,
  state?: LineState,
  languages?: Languages,
): { tokens: PlacedToken[]; state: LineState } {
  text ??= "";
  checkLength(text.length);
  checkLanguage((language ??= plainText));
  if (/[\n\r]/.test(text)) throw new TypeError("Tintline: tokenizeLine takes one line. Use tokenize for several.");
  const grammar = "tokenize" in language ? plainText : language;
  const before = (state as ScanState | undefined) ?? startState(grammar);
  if (before.grammar?.source !== grammar) {
    throw new TypeError(`Tintline: this state does not come from the language "${language.name}".`);
  }
  const scanned = scanLine(text, before, languages);
  const tokens = "tokenize" in language ? (language.tokenize(text)[0] as Token[]) : scanned.tokens;
  let end = 0;
  return {
    tokens: tokens.map((token) => ({ ...token, start: end, end: token.empty ? 0 : (end += token.content.length) })),
    state: scanned.after as unknown as LineState,
  };
}
