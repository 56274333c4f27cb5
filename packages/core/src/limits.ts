/** The longest text that is tokenized, in UTF-16 code units. */
export const MAX_LENGTH = 10_000_000;

/** The deepest stack of states. Past it, rules still give types but enter no state. */
export const MAX_DEPTH = 500;

/** What an embedded language adds to the depth: each one costs another pass over its text. */
export const EMBED_DEPTH = 50;

/** How many states may be entered at one position. Grammars that loop without advancing are cut off here. */
export const MAX_STALLS = 16;

/** How many lists of types a theme remembers the style of. */
export const MAX_LOOKS = 5000;

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new RangeError(`Tintline: the code is over the limit of ${MAX_LENGTH} characters.`);
}
