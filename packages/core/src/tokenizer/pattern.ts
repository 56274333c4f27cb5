import { firstCharacters, isOneCharacter } from "./first-characters";

// Tables are indexed by slot: an ASCII code, one of the next two, or any of these plus LINE_START.
export const BEYOND_ASCII = 128;
export const LINE_END = 129;
export const LINE_START = 130;
export const SLOTS = 260;

const NO_BREAK_SPACE = 160;
export const SPACE = 32;

export function slotAt(text: string, at: number): number {
  if (at >= text.length) return LINE_END;
  const code = text.charCodeAt(at);
  // Code copied from web pages is often indented with no-break spaces, which must not join words.
  return code < BEYOND_ASCII ? code : code === NO_BREAK_SPACE ? SPACE : BEYOND_ASCII;
}

/** A regular expression, with what is needed to avoid running it. */
export interface Pattern {
  regex: RegExp;
  isOneCharacter: boolean;
  /** `firstCharacters` inside a line and at its start. */
  probes: RegExp[];
  /** The answers of `canStart` so far. */
  starts: (boolean | undefined)[];
}

export const compilePattern = (regex: RegExp): Pattern => ({
  // A line holds no line break, so with `s` a dot also takes U+2028 and U+2029.
  regex: RegExp(regex, `${regex.flags.replace(/[gsy]/g, "")}sy`),
  isOneCharacter: isOneCharacter(regex),
  probes: [],
  starts: Array<undefined>(SLOTS),
});

export function canStart(pattern: Pattern, slot: number): boolean {
  return (pattern.starts[slot] ??= probe(pattern, slot));
}

function probe(pattern: Pattern, slot: number): boolean {
  const code = slot % LINE_START;
  const atLineStart = slot > code;
  const first = (pattern.probes[+atLineStart] ??= firstCharacters(pattern.regex, atLineStart));
  first.lastIndex = 0;
  return code === BEYOND_ASCII || first.test(code === LINE_END ? "" : String.fromCharCode(code));
}

/** Where a match at `at` ends, or -1. The pattern must be able to start with `code`, the slot at that place. */
export function matchEnd({ regex, isOneCharacter }: Pattern, text: string, at: number, code: number): number {
  if (isOneCharacter && code < BEYOND_ASCII) return at + 1;
  regex.lastIndex = at;
  return regex.test(text) ? regex.lastIndex : -1;
}
