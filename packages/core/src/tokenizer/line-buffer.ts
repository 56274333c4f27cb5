import { emptyLine, type Token } from "../token";

// The line that is being scanned. Scanning is synchronous, so one set of buffers serves every line.
// They keep the size of the longest line so far, which the size limit bounds.
//
// String methods are called as `"".slice.call(text)` on the hot path. V8 has so many kinds of string that
// `text.slice` becomes a slow generic lookup, which costs a fifth of the whole time. So does `text.length`,
// unless a template literal has told V8 that the value is a string.

/* eslint-disable no-var -- V8 checks a `let` at each use, which costs 2%. */
export var line = "";
export var lineLength = 0;
/** How many tokens have been begun. */
export var tokenCount = 0;
var mayHavePairs = false;
/* eslint-enable no-var */
// V8 takes a field for a constant until it changes, which this one does only for a very long line. That gains 2%.
const buffer = { starts: /* @__PURE__ */ new Int32Array(30_000) };
const kinds = /* @__PURE__ */ Array<string[]>(1000);

export function beginLine(text: string): void {
  line = text;
  lineLength = `${text}`.length;
  if (lineLength > buffer.starts.length) buffer.starts = new Int32Array(lineLength * 2);
  tokenCount = 0;
  mayHavePairs = false;
}

/** Call it before painting what may not be ASCII. To look for surrogate pairs at every token costs 4%. */
export function expectPairs(): void {
  mayHavePairs = true;
}

const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

/** Gives `types` to the text from `at` on. Working by offsets alone, no grammar can lose or repeat text. */
export function paint(at: number, types: string[]): void {
  if (tokenCount > 0) {
    if (types === kinds[tokenCount - 1]) return;
    // No token begins between the halves of a surrogate pair.
    if (mayHavePairs === true && isLowSurrogate(line.charCodeAt(at))) return;
  }
  buffer.starts[tokenCount] = at;
  kinds[tokenCount] = types;
  tokenCount++;
}

export function finishLine(): Token[] {
  if (tokenCount === 0) return emptyLine();
  const tokens = Array<Token>(tokenCount);
  const text = `${line}`;
  let end = lineLength;
  for (let index = tokenCount - 1; index >= 0; index--) {
    const start = buffer.starts[index] as number;
    const content = end - start === 1 ? (text[start] as string) : text.slice(start, end);
    tokens[index] = { types: kinds[index] as string[], content };
    end = start;
  }
  return tokens;
}
