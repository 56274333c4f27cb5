import { cached } from "../cached";
import { BEYOND_ASCII } from "./slots";
import { certainAtoms, firstAtoms } from "./first-characters";
import { piecesOf } from "./regex-pieces";

/** A set of slots, with MEMBER at the index of each. Arrays would take much longer to make and to collect. */
export type SlotSet = string;

const MEMBER = "\xff";
const MEMBER_CODE = 0xff;

export const hasSlot = (set: SlotSet, slot: number): boolean => set.charCodeAt(slot) === MEMBER_CODE;

export const ASCII: string = /* @__PURE__ */ String.fromCharCode(.../* @__PURE__ */ Array(BEYOND_ASCII).keys());

const LITERAL = /^(?:[^.[\\]|\\\W)$/;

/** Compiling a class takes longer than all else that is done for a rule, and most recur. */
const classes = /* @__PURE__ */ new Map<string, RegExp>();

function markMatches(set: string, atom: string, flags: string): string {
  if (atom === "$") return set;
  if (LITERAL.test(atom) && !flags.includes("i")) return set.replace(atom.at(-1) as string, MEMBER);
  return set.replace(
    cached(classes, `${flags} ${atom}`, () => RegExp(atom, `${flags}g`)),
    MEMBER,
  );
}

/** The slots inside a line at which one of the atoms matches. Beyond ASCII, only running the expression can tell. */
function slotsOf(atoms: string[], flags: string, beyondAscii: string): SlotSet {
  const ascii = atoms.reduce((set, atom) => markMatches(set, atom, flags), ASCII);
  return ascii + beyondAscii + (atoms.includes("$") ? MEMBER : " ");
}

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
    const pieces = piecesOf(source);
    const flags = flagsOf(source);
    const inLine = slotsOf(firstAtoms(pieces, false), flags, MEMBER);
    const atLineStart = pieces.includes("^") ? slotsOf(firstAtoms(pieces, true), flags, MEMBER) : inLine;
    return {
      source,
      possible: [inLine, atLineStart].join(""),
      certain: slotsOf(certainAtoms(pieces), flags, " ").repeat(2),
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
