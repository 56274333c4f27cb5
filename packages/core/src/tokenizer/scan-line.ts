import { plainText } from "../language/find-language";
import type { ForeignState, Grammar, Language, Languages } from "../language/language";
import type { Token } from "../token";
import { BYTE_ORDER_MARK } from "./constants";
import { createCursor, type Cursor, moveTo, stateAt } from "./cursor";
import { type GrammarState, sameGrammarState, startGrammar } from "./frame";
import { beginLine, finishLine, lineLength, paint } from "./line-buffer";
import { scan } from "./scanner";

/** The state that one line passes on to the next, in a grammar or in another tokenizer. */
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

/** Whether every text gives the same tokens after both states, which must come from one language. */
export const sameState = (a: ScanState, b: ScanState): boolean =>
  "grammar" in a ? sameGrammarState(a, b as GrammarState) : a.equals(b as ForeignState);

/** Begins a line, and moves the cursor to its start. */
export function openLine(text: string, cursor: Cursor): Cursor {
  beginLine(text);
  // Rules for the start of a line apply after a byte-order mark.
  const hasByteOrderMark = lineLength > 0 && "".charCodeAt.call(text, 0) === BYTE_ORDER_MARK;
  if (hasByteOrderMark) paint(0, cursor.frame.scope.types);
  return moveTo(cursor, hasByteOrderMark ? 1 : 0, lineLength);
}

/** Tokenizes a line in one forward pass. */
export function scanLine(text: string, before: ScanState, languages: Languages | undefined): ScannedLine {
  if (!("grammar" in before)) return { text, before, ...before.readLine(text) };
  const cursor = openLine(text, createCursor(before, languages));
  scan(cursor);
  return { text, tokens: finishLine(), before, after: stateAt(cursor) };
}

/** A line of a host grammar. It needs its state only if it may hold text of a guest: see guests.ts. */
export type HostLine = Pick<ScannedLine, "tokens"> & { before?: ScanState };

/** A grammar with no rules, which marks the text of a guest language so that the guest can colour it afterwards. */
export interface StandIn extends Grammar {
  readonly tokenizeWhole: (code: string) => Token[][];
  readonly colourGuests: (scanned: readonly HostLine[]) => Token[][];
}

/** The embedded grammar at the start of a line, if there is one. */
export const embeddedIn = (line: HostLine | undefined): Partial<StandIn> | undefined =>
  (line?.before as GrammarState | undefined)?.frame?.embedded?.grammar.source;

/** The tokens of all lines, with the text of guest languages coloured. */
export function tokensOf(scanned: readonly HostLine[]): Token[][] {
  const standIn = embeddedIn(scanned.find((line) => embeddedIn(line)?.colourGuests));
  return standIn?.colourGuests?.(scanned) ?? scanned.map(({ tokens }) => tokens);
}
