import { plainText } from "../language/find-language";
import type { ForeignState, Grammar, Language, Languages } from "../language/language";
import type { Token } from "../token";
import { BYTE_ORDER_MARK } from "./constants";
import { createCursor, type Cursor } from "./cursor";
import { type GrammarState, sameGrammarState, startGrammar } from "./frame";
import { beginLine, finishLine, lineLength, paint } from "./line-buffer";
import { scan } from "./scanner";

/** All that one line passes on to the next. */
export type ScanState = GrammarState | ForeignState;

export interface ScannedLine {
  text: string;
  tokens: Token[];
  before: ScanState;
  after: ScanState;
}

/** Whether the language can be tokenized a line at a time. For any other, `scanLine` gives plain text. */
export const canResume = (language: Language): boolean => !("tokenize" in language) || language.start !== undefined;

export const startState = (language: Language): ScanState =>
  "tokenize" in language ? (language.start ?? startGrammar(plainText)) : startGrammar(language);

/** Whether any text gives the same tokens after both, which come from one language. */
export const sameState = (a: ScanState, b: ScanState): boolean =>
  "grammar" in a ? sameGrammarState(a, b as GrammarState) : a.equals(b as ForeignState);

export function openLine(text: string, before: GrammarState, languages: Languages | undefined): Cursor {
  beginLine(text);
  // Rules for the start of a line apply after a byte-order mark.
  const hasByteOrderMark = lineLength > 0 && "".charCodeAt.call(text, 0) === BYTE_ORDER_MARK;
  if (hasByteOrderMark) paint(0, before.frame.scope.types);
  return createCursor(before, hasByteOrderMark ? 1 : 0, lineLength, languages);
}

/** Tokenizes a line in one forward pass. */
export function scanLine(text: string, before: ScanState, languages: Languages | undefined): ScannedLine {
  if (!("grammar" in before)) return { text, before, ...before.readLine(text) };
  const after = scan(openLine(text, before, languages));
  return { text, tokens: finishLine(), before, after };
}

/** A line in which a guest may have text. Only then does it need its state. */
export type HostLine = Pick<ScannedLine, "tokens"> & { before?: ScanState };

/** A grammar with no rules, which is embedded for a whole-text language. That language colours its text afterwards. */
export interface StandIn extends Grammar {
  readonly tokenizeWhole: (code: string) => Token[][];
  readonly colourGuests: (scanned: readonly HostLine[]) => Token[][];
}

/** The grammar that is embedded where a line begins. */
export const embeddedIn = (line: HostLine | undefined): Partial<StandIn> | undefined =>
  (line?.before as GrammarState | undefined)?.frame?.embedded?.grammar.source;

/** The finished tokens of the lines of a text. */
export function tokensOf(scanned: readonly HostLine[]): Token[][] {
  const standIn = embeddedIn(scanned.find((line) => embeddedIn(line)?.colourGuests));
  return standIn?.colourGuests?.(scanned) ?? scanned.map(({ tokens }) => tokens);
}
