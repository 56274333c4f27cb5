/** One atom, bracket or bar of a regular expression, and its quantifier if that allows no repetition at all. */
const PIECE =
  /(\((?:\?(?:<?[!=]|<\w+>|:))?|\[(?:\\.|[^\\\]])*\]?|\\(?:[pu]\{[\w=]*\}|u\w{4}|x\w\w|.)|.)(?:([*?]|\{0[\d,]*\})|\+|\{[\d,]+\})?\??/gi;

/** Pieces that say nothing about the next character: lookbehinds, negative lookaheads and word boundaries. */
const NEUTRAL = /^\(\?(?:<?!|<=)|^\\b/i;

/**
 * An expression that matches every one-character string with which a match of `regex` can begin,
 * and the empty string if it can match at the end of a line. It may allow too much, never too little.
 */
export function firstCharacters(regex: RegExp, atLineStart: boolean): RegExp {
  const pieces = regex.source.matchAll(PIECE);

  /** Reads alternatives up to the closing bracket. */
  function readGroup(): [atoms: string, canSkip: unknown] {
    let atoms = "";
    let canSkipEarlier: unknown;
    let canSkip: unknown = true;
    for (const [, piece = "", optional] of pieces) {
      if (piece === ")") return [atoms, canSkipEarlier || canSkip || optional];
      if (piece === "|") {
        canSkipEarlier ||= canSkip;
        canSkip = true;
      } else if (piece === "^") {
        canSkip &&= atLineStart;
      } else {
        const isBackreference = /^\\[1-9k]/.test(piece);
        const first = piece[0] === "(" ? readGroup() : [isBackreference ? "|" : `|${piece}`, optional];
        if (canSkip && !NEUTRAL.test(piece)) {
          atoms += first[0];
          canSkip = first[1];
        }
      }
    }
    return [atoms, canSkipEarlier || canSkip];
  }

  const [atoms, canSkip] = readGroup();
  return RegExp(canSkip ? "" : `^(?:[]${atoms})`, regex.flags);
}

/** The first alternative of `regex`, if that is one literal, one class or `$`. Where it matches, the rest need not run. */
export const leadingCharacter = ({ source, flags }: RegExp): RegExp =>
  RegExp(/^(?:\[(?:\\.|[^\\\]])*\]|\\[^b]|[^([\\^|])(?=\||$)/i.exec(source)?.[0] ?? "[]", flags);
