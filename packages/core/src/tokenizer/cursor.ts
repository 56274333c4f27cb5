import type { Languages } from "../language/language";
import type { CompiledGrammar } from "./compile";
import { NO_MATCH } from "./constants";
import type { Frame, GrammarState, Opener } from "./frame";
import { line, lineLength } from "./line-buffer";
import type { Pattern } from "../regex/pattern";

/** The scanner's position in a stretch of a line. Its fields hold immutable values, so a shallow copy is a snapshot. */
export interface Cursor {
  readonly grammar: CompiledGrammar;
  readonly languages: Languages | undefined;
  readonly watcher: Watcher | undefined;

  /** The stretch. Rules see nothing else, so an embedded language cannot run past its end. */
  text: string;
  length: number;
  /** Where the stretch starts in the line. All other positions count from there. */
  offset: number;

  frame: Frame;
  mark: number;
  at: number;
  /** The end of the last match. An embedded language gets the text from here to the next match. */
  unmatchedFrom: number;
  /** How many states have been entered without advancing. */
  stalls: number;
  /** The end of the last token that takes a following blank. */
  joiningBlank: number;
  /** States to enter when the line ends, the latest first. */
  waiting: Waiting | undefined;
}

/** Lets `growing-line.ts` find out how far the scanner has looked ahead. */
export interface Watcher {
  /** Called for each expression that is tried, with its position in the stretch. */
  tried(pattern: Pattern, at: number): void;
  /** Called before each step, with the position up to which words and blanks have been read. */
  beginsStep(readTo: number): void;
}

export interface Waiting extends Opener {
  earlier: Waiting | undefined;
}

export const createCursor = ({ grammar, frame, mark }: GrammarState, languages: Languages | undefined): Cursor => ({
  grammar,
  languages,
  watcher: undefined,
  text: "",
  length: 0,
  offset: 0,
  frame,
  mark,
  at: 0,
  unmatchedFrom: 0,
  stalls: 0,
  joiningBlank: NO_MATCH,
  waiting: undefined,
});

/** Puts the cursor at the start of a stretch of the current line. It keeps its stack of states and its mark. */
export function moveTo(cursor: Cursor, offset: number, limit: number): Cursor {
  cursor.text = limit - offset < lineLength ? line.slice(offset, limit) : line;
  cursor.length = limit - offset;
  cursor.offset = offset;
  cursor.at = cursor.unmatchedFrom = cursor.stalls = 0;
  cursor.joiningBlank = NO_MATCH;
  cursor.waiting = undefined;
  return cursor;
}

export const stateAt = ({ grammar, frame, mark }: Cursor): GrammarState => ({ grammar, frame, mark });
