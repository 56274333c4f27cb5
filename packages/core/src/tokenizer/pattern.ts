import { cached } from "../cached";
import { type CharacterSet, only } from "./character-set";
import { BEYOND_ASCII, LINE_START, SLOTS } from "./constants";
import { firstCharacters } from "./first-characters";

/**
 * A set of slots, as binary digits. Reading a digit allocates nothing, unlike testing a bit of a bigint,
 * and an array for each expression would double the time of a grammar's first use.
 */
export type SlotSet = string;

const DIGIT_ONE = 49;

export const hasSlot = (set: SlotSet, slot: number): boolean => set.charCodeAt(SLOTS - slot) === DIGIT_ONE;

/** The leading one keeps the zeros after it. */
const slotSetOf = (inLine: CharacterSet, atLineStart: CharacterSet): SlotSet =>
  (only(SLOTS) | (atLineStart << BigInt(LINE_START)) | inLine).toString(2);

/** A regular expression, with what is needed to avoid running it. */
export interface Pattern {
  source: RegExp;
  /** Where it may match. */
  possible: SlotSet;
  /** Where it matches just that character, so that it need not run. */
  certain: SlotSet;
  /** Made when it first has to run. */
  sticky: RegExp | undefined;
}

/** Grammars share most of their expressions. */
const patterns = /* @__PURE__ */ new WeakMap<RegExp, Pattern>();

/** A line holds no line break, so with `s` a dot also takes U+2028 and U+2029. */
export const flagsOf = ({ ignoreCase, unicode }: RegExp): string => `s${ignoreCase ? "i" : ""}${unicode ? "u" : ""}`;

export const patternOf = (source: RegExp): Pattern =>
  cached(patterns, source, () => {
    const { inLine, atLineStart, certain } = firstCharacters(source, flagsOf(source));
    const beyondAscii = only(BEYOND_ASCII);
    return {
      source,
      possible: slotSetOf(inLine | beyondAscii, atLineStart | beyondAscii),
      certain: slotSetOf(certain, certain),
      sticky: undefined,
    };
  });

/** V8 first interprets an expression and then compiles it, unless its text is this long. One step takes half the time. */
const LONG_TEXT = 1000;

function createSticky(source: RegExp): RegExp {
  const sticky = RegExp(source, `${flagsOf(source)}y`);
  sticky.lastIndex = LONG_TEXT;
  sticky.test("\n".repeat(LONG_TEXT));
  return sticky;
}

export function stickyAt(pattern: Pattern, at: number): RegExp {
  const sticky = (pattern.sticky ??= createSticky(pattern.source));
  sticky.lastIndex = at;
  return sticky;
}
