import { changeSpans, textOf } from "../plugins/spans";
import type { Properties, Token } from "../token";

/** In columns. A stylesheet needs a rule for each, and deeper text would have no room left. */
export const MOST_INDENT = 32;

/** Holds a line's indentation, for the note under it. */
export const INDENT_VARIABLE = "--tl-indent";

/** The value of `text-indent` that puts the rows after a line's first under its indentation. */
export const hangingBy = (indent: string): string => `min(${indent},50%) hanging`;

/** The columns before the text of a line. A blank line has none. */
export function indentOf(tokens: readonly Token[], tabSize: number): number {
  let columns = 0;
  for (const { content, empty } of tokens) {
    if (empty) return 0;
    for (const character of content) {
      if (character === " ") columns++;
      else if (character === "\t") columns += tabSize - (columns % tabSize) || 0;
      else return Math.min(Math.round(columns), MOST_INDENT);
    }
  }
  return 0;
}

/** From here on, most characters take two columns: those of East Asia, and emoji. */
const FIRST_WIDE = "\u1100";

/** About how many columns a line takes, erring on the wide side. It stops counting at `most`. */
export function widthOf(tokens: readonly Token[] = [], most: number, tabSize: number = 4): number {
  let columns = 0;
  for (const { content, empty } of tokens) {
    for (const character of empty ? "" : content) {
      columns += character === "\t" ? tabSize : character < FIRST_WIDE ? 1 : 2;
      if (columns >= most) return most;
    }
  }
  return columns;
}

/** In columns. The text of a split diff or of a phone has at least this many. */
const NARROWEST_TEXT = 20;

/**
 * Puts the indentation of a wrapped line in a range that allows no break, if the word after it may not fit in its row.
 * A browser would move that word down before it breaks it, and leave the first row empty.
 */
export function withUnbrokenIndent(tokens: readonly Token[], tabSize: number, range: Properties): readonly Token[] {
  const indent = indentOf(tokens, tabSize);
  if (indent === 0 || indent >= NARROWEST_TEXT) return tokens;
  const [, blanks = "", word = ""] = /^([ \t]+)(\S*)/.exec(textOf(tokens)) ?? [];
  if (indent + word.length <= NARROWEST_TEXT) return tokens;
  return changeSpans(tokens, [{ start: 0, end: blanks.length }], (piece) => ({
    ...piece,
    ranges: [...(piece.ranges ?? []), range],
  }));
}
