import { ASCII, type CharacterSet, NONE, only, readAtom } from "./character-set";
import { LINE_END } from "./constants";
import { isBackreference, leastRepeats, piecesOf } from "./regex-pieces";

/** What the character at a place says of a match there. The first two may allow too much, never too little. */
export interface FirstCharacters {
  /** Those with which a match can begin at the start of a line. */
  atLineStart: CharacterSet;
  /** The same elsewhere. */
  inLine: CharacterSet;
  /** Those that are a whole match, because the first alternative is one character or `$`. */
  certain: CharacterSet;
}

/** Pieces that say nothing about the next character: lookbehinds, negative lookaheads and word boundaries. */
const NEUTRAL = ["(?<=", "(?<!", "(?!", "\\b", "\\B"];

export function firstCharacters(regex: RegExp, flags: string): FirstCharacters {
  const pieces = piecesOf(regex);
  const anything = ASCII | only(LINE_END);
  const setOf = (atom: string): CharacterSet => (atom === "$" ? only(LINE_END) : readAtom(atom, flags));
  let at = 0;
  let isAtLineStart = false;

  function skipGroup(): void {
    while (at < pieces.length) {
      const piece = pieces[at++] as string;
      if (piece === ")") return;
      if (piece[0] === "(") skipGroup();
    }
  }

  /** Reads alternatives up to the closing bracket. `canBeEmpty` means that what follows may come first. */
  function readGroup(): { first: CharacterSet; canBeEmpty: boolean } {
    let first = NONE;
    let canBeEmpty = false;
    let isFirstAhead = true;
    while (at < pieces.length) {
      const piece = pieces[at++] as string;
      if (piece === ")") break;
      if (piece === "|") {
        canBeEmpty ||= isFirstAhead;
        isFirstAhead = true;
      } else if (!isFirstAhead || NEUTRAL.includes(piece) || leastRepeats(piece) !== undefined) {
        if (piece[0] === "(") skipGroup();
      } else if (piece === "^") {
        isFirstAhead = isAtLineStart;
      } else if (isBackreference(piece)) {
        first = anything;
      } else {
        const inner = piece[0] === "(" ? readGroup() : { first: setOf(piece), canBeEmpty: false };
        first |= inner.first;
        isFirstAhead = inner.canBeEmpty || leastRepeats(pieces[at]) === 0;
      }
    }
    return { first, canBeEmpty: canBeEmpty || isFirstAhead };
  }

  function readWhole(fromLineStart: boolean): CharacterSet {
    at = 0;
    isAtLineStart = fromLineStart;
    const { first, canBeEmpty } = readGroup();
    return canBeEmpty ? anything : first;
  }

  const inLine = readWhole(false);
  const lead = pieces[0] as string;
  const leadsWithCharacter =
    (pieces[1] ?? "|") === "|" &&
    !"(^|".includes(lead[0] as string) &&
    !NEUTRAL.includes(lead) &&
    !isBackreference(lead);
  return {
    inLine,
    atLineStart: pieces.includes("^") ? readWhole(true) : inLine,
    certain: leadsWithCharacter ? setOf(lead) : NONE,
  };
}
