import { plainText } from "../language/find-language";
import type { Language, Languages, Resumable } from "../language/language";
import type { Token } from "../token";
import { BYTE_ORDER_MARK } from "./constants";
import { createCursor, type Cursor } from "./cursor";
import { type Frame, type GrammarState, sameGrammarState, startGrammar } from "./frame";
import { beginLine, finishLine, paint } from "./line-buffer";
import { scan } from "./scanner";

/** Where a language stands that brings its own way to resume. */
interface ForeignState {
  readonly resumable: Resumable;
  readonly own: unknown;
}

/** All that one line passes on to the next. */
export type ScanState = GrammarState | ForeignState;

export interface ScannedLine {
  text: string;
  tokens: Token[];
  before: ScanState;
  after: ScanState;
}

/** Whether the language can be tokenized a line at a time. For any other, `scanLine` gives plain text. */
export const canResume = (language: Language): boolean => !("tokenize" in language) || language.resumable !== undefined;

export function startState(language: Language): ScanState {
  if (!("tokenize" in language)) return startGrammar(language);
  return language.resumable ? { resumable: language.resumable, own: undefined } : startGrammar(plainText);
}

/** Whether any text gives the same tokens after both, which come from one language. */
export function sameState(a: ScanState, b: ScanState): boolean {
  if ("grammar" in a) return sameGrammarState(a, b as GrammarState);
  const [first, second] = [a.own, (b as ForeignState).own];
  return first === second || (first !== undefined && second !== undefined && a.resumable.sameState(first, second));
}

export function openLine(text: string, before: GrammarState, languages: Languages | undefined): Cursor {
  beginLine(text, 0);
  // Rules for the start of a line apply after a byte-order mark.
  const hasByteOrderMark = text.length > 0 && "".charCodeAt.call(text, 0) === BYTE_ORDER_MARK;
  if (hasByteOrderMark) paint(0, before.frame.scope.types);
  return createCursor(before, hasByteOrderMark ? 1 : 0, text.length, languages);
}

/** Tokenizes a line in one forward pass. */
export function scanLine(text: string, before: ScanState, languages: Languages | undefined): ScannedLine {
  if ("grammar" in before) {
    const after = scan(openLine(text, before, languages));
    return { text, tokens: finishLine(), before, after };
  }
  const { tokens, state } = before.resumable.tokenizeLine(text, before.own);
  return { text, tokens, before, after: { resumable: before.resumable, own: state } };
}

/** The frame in which a line begins, if that embeds a whole-text language. */
export function guestFrameOf(line: ScannedLine | undefined): Frame | undefined {
  const frame = (line?.before as GrammarState | undefined)?.frame;
  return frame?.guest && frame;
}

/** The finished tokens of the lines of a text. */
export function tokensOf(scanned: readonly ScannedLine[]): Token[][] {
  const guest = guestFrameOf(scanned.find(guestFrameOf))?.guest;
  return guest?.colourGuests?.(scanned as never) ?? scanned.map(({ tokens }) => tokens);
}
