import { emptyLine, type Token } from "../token";
import { BEYOND_ASCII, NO_BREAK_SPACE, SPACE } from "./constants";

// The line that is being scanned. Scanning is synchronous, so one set of buffers serves every line.
// They keep the size of the longest line so far, which the size limit bounds.
//
// String methods are called as `"".slice.call(text)` on the hot path. V8 has so many kinds of string that
// `text.slice` becomes a slow generic lookup, which costs a fifth of the whole time.

export let line = "";
export let lineLength = 0;
/** The slot of each character. */
export let slots: Uint8Array = /* @__PURE__ */ new Uint8Array(256);
/** How many tokens have been begun. */
export let tokenCount = 0;
const starts: number[] = [];
const kinds: string[][] = [];

/** Code copied from web pages is often indented with no-break spaces, which must not join words. */
export function slotOf(code: number): number {
  if (code < BEYOND_ASCII) return code;
  return code === NO_BREAK_SPACE ? SPACE : BEYOND_ASCII;
}

/** `from` is where scanning will begin. */
export function beginLine(text: string, from: number): void {
  const { length } = text;
  if (slots.length <= length) slots = new Uint8Array(length * 2);
  const buffer = slots;
  for (let at = from; at < length; at++) {
    const code = "".charCodeAt.call(text, at);
    buffer[at] = code < BEYOND_ASCII ? code : slotOf(code);
  }
  line = text;
  lineLength = length;
  tokenCount = 0;
}

const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

/** Gives `types` to the text from `at` on. Working by offsets alone, no grammar can lose or repeat text. */
export function paint(at: number, types: string[]): void {
  if (tokenCount > 0) {
    if (types === kinds[tokenCount - 1]) return;
    // No token begins between the halves of a surrogate pair.
    if (slots[at] === BEYOND_ASCII && isLowSurrogate(line.charCodeAt(at))) return;
  }
  starts[tokenCount] = at;
  kinds[tokenCount] = types;
  tokenCount++;
}

export function finishLine(): Token[] {
  if (tokenCount === 0) return emptyLine();
  const tokens = Array<Token>(tokenCount);
  starts[tokenCount] = lineLength;
  for (let index = 0; index < tokenCount; index++) {
    tokens[index] = { types: kinds[index] as string[], content: "".slice.call(line, starts[index], starts[index + 1]) };
  }
  return tokens;
}
