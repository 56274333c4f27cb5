import { plainText } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import { checkLength } from "../limits";
import { splitLines, type Token } from "../token";
import { createCursor, stateAt } from "./cursor";
import { startGrammar } from "./frame";
import { finishLine } from "./line-buffer";
import {
  canResume,
  embeddedIn,
  type HostLine,
  openLine,
  scanLine,
  type ScanState,
  startState,
  tokensOf,
} from "./scan-line";
import { scan } from "./scanner";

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

/** Identifies the language that a state comes from. */
const originOf = (state: ScanState): unknown => ("origin" in state ? state.origin : state.grammar?.source);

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
  language ??= plainText;
  checkLanguage(language);
  if ("tokenize" in language) return language.tokenize(code);
  const texts = splitLines(code);
  const lines = Array<Token[]>(texts.length);
  // States can be large, so only the lines that hold a guest language keep theirs.
  const guestLines = new Map<number, HostLine>();
  const cursor = createCursor(startGrammar(language), languages);
  for (let index = 0; index < texts.length; index++) {
    const before = cursor.frame.embedded === undefined ? undefined : stateAt(cursor);
    scan(openLine(texts[index] as string, cursor));
    const tokens = finishLine();
    if (before !== undefined && embeddedIn({ tokens, before })?.colourGuests) guestLines.set(index, { tokens, before });
    lines[index] = tokens;
  }
  return guestLines.size > 0 ? tokensOf(lines.map((tokens, index) => guestLines.get(index) ?? { tokens })) : lines;
}

/**
 * Tokenizes one line, given without its line break, from the state in which the line before it ended.
 * A language that cannot resume, as those of Prism, sees each line alone.
 */
export function tokenizeLine(
  text: string,
  language: Language | undefined,
  state?: LineState,
  languages?: Languages,
): { tokens: PlacedToken[]; state: LineState } {
  text ??= "";
  checkLength(text.length);
  language ??= plainText;
  checkLanguage(language);
  if (/[\n\r]/.test(text)) throw new TypeError("Tintline: tokenizeLine takes one line. Use tokenize for several.");
  const initial = startState(language);
  const before = (state as ScanState | undefined) ?? initial;
  if (typeof before !== "object" || originOf(before) !== originOf(initial)) {
    throw new TypeError(`Tintline: this state does not come from the language "${language.name}".`);
  }
  const scanned = scanLine(text, before, languages);
  const [tokens = []] = "tokenize" in language && !canResume(language) ? language.tokenize(text) : tokensOf([scanned]);
  let end = 0;
  const placed = tokens.map((token) => {
    const start = end;
    if (!token.empty) end += token.content.length;
    return { ...token, start, end };
  });
  return { tokens: placed, state: scanned.after as unknown as LineState };
}
