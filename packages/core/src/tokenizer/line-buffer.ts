// The line that is being scanned. Scanning is synchronous, so one set of buffers serves every line.
// The buffers keep the size of the longest line so far, which the size limit bounds.
//
// On the hot path, string methods are called as `"".slice.call(text)`. V8 has so many kinds of string that `text.slice`
// becomes a generic lookup, which costs a fifth of the whole time. `text.length` has the same cost, unless a template
// literal has told V8 that the value is a string.
import { emptyLine, type Token } from "../token";

/* eslint-disable no-var -- V8 checks a `let` at each use, which costs 2%. */
export var line = "";
export var lineLength = 0;
/** How many tokens have been begun. */
export var tokenCount = 0;
var mayHavePairs = false;
/* eslint-enable no-var */

const buffer = {
  /** Where each token starts. V8 treats a field as a constant until it changes, which gains 2% over a variable. */
  starts: /* @__PURE__ */ new Int32Array(30_000),
  /** The types of each token, from index 1, so that the first token has something to be compared with. */
  types: /* @__PURE__ */ Array<string[]>(1000).fill([]),
};

export function beginLine(text: string): void {
  line = text;
  lineLength = `${text}`.length;
  if (lineLength >= buffer.starts.length) buffer.starts = new Int32Array(lineLength * 2);
  tokenCount = 0;
  mayHavePairs = false;
}

/** Call this before painting text that may not be ASCII. Looking for surrogate pairs at every token would cost 4%. */
export function expectPairs(): void {
  mayHavePairs = true;
}

function splitsPair(at: number): boolean {
  const code = line.charCodeAt(at);
  return tokenCount > 0 && code >= 0xdc00 && code <= 0xdfff;
}

/** Gives `types` to the text from `at` on. Only offsets are kept, so no grammar can lose or repeat text. */
export function paint(at: number, types: string[]): void {
  if (mayHavePairs === true && splitsPair(at)) return;
  const count = tokenCount;
  buffer.starts[count] = at;
  buffer.types[count + 1] = types;
  // Text with the types of the token before it extends that token. A branch here would often be mispredicted.
  tokenCount = count + +(buffer.types[count] !== types);
}

export function finishLine(): Token[] {
  if (tokenCount === 0) return emptyLine();
  const tokens = Array<Token>(tokenCount);
  const text = `${line}`;
  const { starts, types } = buffer;
  let end = lineLength;
  for (let index = tokenCount - 1; index >= 0; index--) {
    const start = starts[index] as number;
    const content = end - start === 1 ? (text[start] as string) : text.slice(start, end);
    tokens[index] = { types: types[index + 1] as string[], content };
    end = start;
  }
  return tokens;
}
