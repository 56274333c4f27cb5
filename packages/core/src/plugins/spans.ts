import { cached } from "../cached";
import type { Token } from "../token";
import { splitWords } from "../words";

/** A stretch of a line, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

export function textOf(tokens: readonly Token[]): string {
  let text = "";
  for (const token of tokens) text += token.content;
  return text;
}

/** Moves an offset that is between the halves of a surrogate pair to after the pair. */
export const wholeCharacterAt = (text: string, offset: number): number =>
  (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset;

/**
 * Cuts tokens at the edges of spans, which are in order and do not overlap, and changes the pieces within them.
 * Without spans it returns the array it was given, so the line keeps its identity.
 */
export function changeSpans<S extends Span>(
  tokens: readonly Token[],
  spans: readonly S[],
  change: (piece: Token, span: S, isFirst: boolean) => Token,
): readonly Token[] {
  if (!spans.length) return tokens;
  const changed: Token[] = [];
  let next = 0;
  let start = 0;
  for (const token of tokens) {
    const end = start + token.content.length;
    for (let at = start; at < end;) {
      while ((spans[next]?.end ?? Infinity) <= at) next++;
      const span = spans[next];
      const inside = span && span.start <= at ? span : undefined;
      const stop = Math.min(end, inside?.end ?? span?.start ?? end);
      const whole = at === start && stop === end;
      const piece = whole ? token : { ...token, content: token.content.slice(at - start, stop - start) };
      const result = inside ? change(piece, inside, at === inside.start) : piece;
      if (result.content) changed.push(result);
      at = stop;
    }
    start = end;
  }
  return changed;
}

/** Makes a function that adds innermost types to a token. Equal lists share a frozen array, which is quick to style. */
export function createTypeAdder(added: string): (token: Token) => Token {
  const names = splitWords(added);
  const known = new WeakMap<string[], string[]>();
  const extend = (types: string[]): string[] =>
    Object.freeze([...types.filter((type) => type !== "plain" && !names.includes(type)), ...names]) as string[];
  return (token) => ({
    ...token,
    types: Object.isFrozen(token.types) ? cached(known, token.types, () => extend(token.types)) : extend(token.types),
  });
}
