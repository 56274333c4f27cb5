/** A quantifier, an opening bracket, a class, an escape or any other character. */
const PIECE =
  /(?:[*+?]|\{\d+(?:,\d*)?\})\??|\((?:\?(?:<?[!=]|<\w+>|:))?|\[(?:\\.|[^\\\]])*\]?|\\(?:[Ppu]\{[\w=]*\}|u\w{4}|x\w\w|.)|./gs;

/** Cuts the source of a regular expression into its atoms, brackets, bars and quantifiers. */
export const piecesOf = (regex: RegExp): string[] => regex.source.match(PIECE) as string[];

export const QUANTIFIER = /^(?:[*+?]|\{\d)/;
export const BACKREFERENCE = /^\\[1-9k]/;
