/** A quantifier, an opening bracket, a class, an escape or any other character. */
const PIECE =
  /(?:[*+?]|\{\d+,?\d*\})\??|\((?:\?(?:<?[!=]|<\w+>|:))?|\[(?:\\.|[^\\\]])*\]|\\(?:[Ppu]\{[\w=]*\}|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|k<\w+>|.)|./gs;

/** Cuts the source of a regular expression into its atoms, brackets, bars and quantifiers. */
export const piecesOf = (regex: RegExp): string[] => regex.source.match(PIECE) ?? [];

/** How often a quantifier repeats at least, or `undefined` if the piece is none. */
export function leastRepeats(piece: string = ""): number | undefined {
  const first = piece[0];
  if (first === "*" || first === "?") return 0;
  if (first === "+") return 1;
  return first === "{" && piece.length > 1 ? Number.parseInt(piece.slice(1)) : undefined;
}

export const isBackreference = (piece: string): boolean =>
  piece[0] === "\\" && "123456789k".includes(piece[1] as string);
