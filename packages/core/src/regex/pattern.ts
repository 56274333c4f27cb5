import { cached } from "../cached";
import { certainAtoms, firstAtoms } from "./first-characters";
import { piecesOf } from "./regex-pieces";
import { BEYOND_ASCII, LINE_END, LINE_START } from "./slots";

/** A set of slots within a line, as the characters with those codes. */
type SlotSet = string;

const ASCII = /* @__PURE__ */ String.fromCharCode(.../* @__PURE__ */ Array(BEYOND_ASCII).keys());

const LITERAL = /^(?:[^.[\\]|\\\W)$/;

/** A cache by atom. Compiling a character class is the slowest part of preparing a rule, and most classes recur. */
const classes = /* @__PURE__ */ new Map<string, SlotSet>();

function slotsOf(atom: string, flags: string): SlotSet {
  if (atom === "$") return String.fromCharCode(LINE_END);
  if (LITERAL.test(atom) && !flags.includes("i")) return atom.slice(-1);
  return cached(classes, `${flags} ${atom}`, () => ASCII.match(RegExp(atom, `${flags}g`))?.join("") ?? "");
}

export const IMPOSSIBLE = 0;
export const POSSIBLE = 1;
/** The match is just that character, so the expression need not run. */
export const CERTAIN = 2;

/** A regular expression, with the characters at which it need not run. */
export interface Pattern {
  source: RegExp;
  possible: SlotSet;
  possibleAtLineStart: SlotSet;
  certain: SlotSet;
  /** The results of `verdictAt`, by slot. They are cached only for a rule's `before`, which is checked at every match. */
  verdicts: (number | undefined)[];
  /** Compiled when the expression first has to run. */
  sticky: RegExp | undefined;
}

/** Whether a match at this slot is impossible, possible or certain. Beyond ASCII, only running the expression can tell. */
export function verdictAt(pattern: Pattern, slot: number): number {
  const code = slot % LINE_START;
  if (code === BEYOND_ASCII) return POSSIBLE;
  const character = String.fromCharCode(code);
  if (!(code === slot ? pattern.possible : pattern.possibleAtLineStart).includes(character)) return IMPOSSIBLE;
  return pattern.certain.includes(character) ? CERTAIN : POSSIBLE;
}

/** Grammars share most of their expressions. */
const patterns = /* @__PURE__ */ new WeakMap<RegExp, Pattern>();

/** A line holds no line break, so with `s` a dot also takes U+2028 and U+2029. */
export const flagsOf = ({ ignoreCase, unicode }: RegExp): string => `s${ignoreCase ? "i" : ""}${unicode ? "u" : ""}`;

export const patternOf = (source: RegExp): Pattern =>
  cached(patterns, source, () => {
    const pieces = piecesOf(source);
    const flags = flagsOf(source);
    const setOf = (atoms: string[]): SlotSet => atoms.map((atom) => slotsOf(atom, flags)).join("");
    const possible = setOf(firstAtoms(pieces, false));
    return {
      source,
      possible,
      possibleAtLineStart: pieces.includes("^") ? setOf(firstAtoms(pieces, true)) : possible,
      certain: setOf(certainAtoms(pieces)),
      verdicts: [],
      sticky: undefined,
    };
  });

/**
 * V8 compiles an expression twice, to bytecode and then to machine code, unless its first subject is this long.
 * Skipping the bytecode halves the cost.
 */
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
