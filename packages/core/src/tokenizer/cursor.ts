import type { Languages } from "../language/language";
import type { CompiledGrammar } from "./compile";
import { NO_MATCH } from "./constants";
import type { Frame, GrammarState, Opener } from "./frame";
import { line, lineLength } from "./line-buffer";
import type { Pattern } from "./pattern";

/** Where the scanning of one stretch of a line stands. No field is changed in place, so a shallow copy is a snapshot. */
export interface Cursor {
  readonly grammar: CompiledGrammar;
  readonly languages: Languages | undefined;
  /** The stretch. Rules see it alone, so an embedded language cannot run past its end. */
  readonly text: string;
  readonly length: number;
  /** Where it stands in the line. All other positions count from here. */
  readonly offset: number;
  readonly watcher: Watcher | undefined;

  frame: Frame;
  mark: number;
  at: number;
  /** The end of the last match. What lies between it and the next belongs to the embedded language, if there is one. */
  unmatchedFrom: number;
  /** How many states have been entered without advancing. */
  stalls: number;
  /** Where a blank would join the token before it. */
  joiningBlank: number;
  /** States to enter when the line ends, the latest first. */
  waiting: Waiting | undefined;
}

export interface Watcher {
  /** Told of each expression that is tried, and of its place in the stretch. */
  tried(pattern: Pattern, at: number): void;
  /** Told before each step, with how far words and blanks have been read. */
  beginsStep(readTo: number): void;
}

export interface Waiting extends Opener {
  earlier: Waiting | undefined;
}

export const createCursor = (
  { grammar, frame, mark }: GrammarState,
  offset: number,
  limit: number,
  languages: Languages | undefined,
): Cursor => ({
  grammar,
  languages,
  text: limit - offset < lineLength ? line.slice(offset, limit) : line,
  length: limit - offset,
  offset,
  watcher: undefined,
  frame,
  mark,
  at: 0,
  unmatchedFrom: 0,
  stalls: 0,
  joiningBlank: NO_MATCH,
  waiting: undefined,
});
