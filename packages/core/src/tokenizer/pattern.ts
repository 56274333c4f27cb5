import { BEYOND_ASCII, LINE_END, LINE_START, NO_BREAK_SPACE, SLOTS, SPACE } from "./constants";
import { firstCharacters, leadingCharacter } from "./first-characters";

// What the character at a place says of a match there. 0 is never.
const MAYBE = 1;
const ALWAYS = 2;

/** A regular expression, with what is needed to avoid running it. */
export interface Pattern {
  stickyRegex: RegExp;
  /** `firstCharacters` inside a line and at its start, and `leadingCharacter`. */
  probes: RegExp[];
  /** The answers of `verdictAt` so far, by slot. */
  verdicts: (number | undefined)[];
}

export const compilePattern = (regex: RegExp): Pattern => ({
  // A line holds no line break, so with `s` a dot also takes U+2028 and U+2029.
  stickyRegex: RegExp(regex, `${regex.flags.replace(/[gsy]/g, "")}sy`),
  probes: [],
  verdicts: Array<undefined>(SLOTS),
});

/** Code copied from web pages is often indented with no-break spaces, which must not join words. */
export const slotOf = (code: number): number =>
  code < BEYOND_ASCII ? code : code === NO_BREAK_SPACE ? SPACE : BEYOND_ASCII;

/** The text that stands for a slot in tests. */
export const characterOf = (slot: number): string => (slot === LINE_END ? "" : String.fromCharCode(slot));

export function verdictAt({ stickyRegex, probes, verdicts }: Pattern, slot: number): number {
  const code = slot % LINE_START;
  const passes = (probe: RegExp): number => +!characterOf(code).search(probe);
  return (verdicts[slot] ??=
    code === BEYOND_ASCII
      ? MAYBE
      : passes((probes[+(slot > code)] ??= firstCharacters(stickyRegex, slot > code))) &&
        MAYBE + passes((probes[2] ??= leadingCharacter(stickyRegex))));
}

/** Where a match at `at` ends, or -1. `slot` is that of the place, and `verdictAt` must have been asked about it. */
export function matchEnd({ stickyRegex, verdicts }: Pattern, text: string, at: number, slot: number): number {
  if (verdicts[slot] === ALWAYS) return slot % LINE_START === LINE_END ? at : at + 1;
  stickyRegex.lastIndex = at;
  return stickyRegex.test(text) ? stickyRegex.lastIndex : -1;
}
