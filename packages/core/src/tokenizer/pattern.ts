import { BEYOND_ASCII, LINE_END, LINE_START, NO_BREAK_SPACE, SLOTS, SPACE } from "./constants";
import { firstCharacters, isOneCharacter } from "./first-characters";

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

/** Code copied from web pages is often indented with no-break spaces, which must not join words. */
export const slotOf = (code: number): number =>
  code < BEYOND_ASCII ? code : code === NO_BREAK_SPACE ? SPACE : BEYOND_ASCII;

/** The text that stands for a slot in tests. */
export const characterOf = (slot: number): string => (slot === LINE_END ? "" : String.fromCharCode(slot));

export function canStart(pattern: Pattern, slot: number): boolean {
  const code = slot % LINE_START;
  const first = (pattern.probes[+(slot > code)] ??= firstCharacters(pattern.regex, slot > code));
  return (pattern.starts[slot] = code === BEYOND_ASCII || characterOf(code).search(first) === 0);
}

/** Where a match at `at` ends, or -1. The pattern must be able to start with `code`, the slot at that place. */
export function matchEnd({ regex, isOneCharacter }: Pattern, text: string, at: number, code: number): number {
  if (isOneCharacter === true && code < BEYOND_ASCII) return at + 1;
  regex.lastIndex = at;
  return regex.test(text) ? regex.lastIndex : -1;
}
