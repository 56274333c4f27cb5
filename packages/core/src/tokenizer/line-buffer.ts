import { emptyLine, type Token } from "../token";
import { BEYOND_ASCII, LOW_SURROGATE_BITS } from "./constants";
import { slotOf } from "./pattern";

// The line that is being scanned. Scanning is synchronous, so one set of buffers serves every line.
// They keep the size of the longest line so far, which the size limit bounds.
//
// String methods are called as `"".slice.call(text)` on the hot path. V8 has so many kinds of string that
// `text.slice` becomes a slow generic lookup, which costs a fifth of the whole time.

export let line = "";
export let lineLength = 0;
/** The slot of each character. */
export let slots: Uint8Array = new Uint8Array(0);
const starts: number[] = [];
const kinds: string[][] = [];
let count = 0;

export function beginLine(text: string): void {
  const { length } = text;
  const buffer = slots.length > length ? slots : (slots = new Uint8Array(length + 256));
  for (let at = 0; at < length; at++) buffer[at] = slotOf("".charCodeAt.call(text, at));
  line = text;
  lineLength = length;
  count = 0;
}

/** Gives `types` to the text from `at` on. Working by offsets alone, no grammar can lose or repeat text. */
export function paint(at: number, types: string[]): void {
  if (
    count === 0 ||
    // No token begins between the halves of a surrogate pair.
    (types !== kinds[count - 1] && (slots[at] !== BEYOND_ASCII || line.charCodeAt(at) >> 10 !== LOW_SURROGATE_BITS))
  ) {
    starts[count] = at;
    kinds[count++] = types;
  }
}

export function finishLine(): Token[] {
  if (!count) return emptyLine();
  const tokens = Array<Token>(count);
  starts[count] = lineLength;
  for (let index = 0; index < count; index++) {
    tokens[index] = { types: kinds[index] as string[], content: "".slice.call(line, starts[index], starts[index + 1]) };
  }
  return tokens;
}
