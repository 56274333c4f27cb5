import { BACKREFERENCE, QUANTIFIER } from "./regex-pieces";

/** Pieces that say nothing about the next character: lookbehinds, negative lookaheads and word boundaries. */
const NEUTRAL = /^(?:\(\?(?:<?!|<=)|\\[Bb])/;
const OPTIONAL = /^(?:[*?]|\{0)/;

const ANYTHING = [".", "$"];

/**
 * Atoms that together match every character with which a match can begin, and `$` if it can begin at the end of a line.
 * They may allow too much, never too little.
 */
export function firstAtoms(pieces: readonly string[], isAtLineStart: boolean): string[] {
  const atoms: string[] = [];
  let at = 0;

  /** Reads alternatives up to the closing bracket, and returns whether what follows them may come first. */
  function readGroup(comesFirst: boolean): boolean {
    let canBeEmpty = false;
    let isFirst = comesFirst;
    while (at < pieces.length) {
      const piece = pieces[at++] as string;
      if (piece === ")") break;
      if (piece === "|") {
        canBeEmpty ||= isFirst;
        isFirst = comesFirst;
      } else if (!isFirst || NEUTRAL.test(piece) || QUANTIFIER.test(piece)) {
        if (piece[0] === "(") readGroup(false);
      } else if (piece === "^") {
        isFirst = isAtLineStart;
      } else if (piece[0] === "(") {
        isFirst = readGroup(true) || OPTIONAL.test(pieces[at] ?? "");
      } else {
        atoms.push(...(BACKREFERENCE.test(piece) ? ANYTHING : [piece]));
        isFirst = OPTIONAL.test(pieces[at] ?? "");
      }
    }
    return canBeEmpty || isFirst;
  }

  return readGroup(true) ? ANYTHING : atoms;
}

/** The first alternative, if that is one character or `$`. Where it matches, the rest need not run. */
export function certainAtoms([lead = "", next = "|"]: readonly string[]): string[] {
  return next === "|" && !/^[(^|]|^\\[1-9Bbk]/.test(lead) ? [lead] : [];
}
