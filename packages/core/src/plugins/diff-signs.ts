import type { Plugin } from "../pipeline/plugin";
import { cutStart, defineReader, type NotedLine, type Reading } from "./noted-lines";

const OPENING_HEADER = /^(?:@@|diff -|Index: |\\ No newline)/;
const FOLLOWING_HEADER = /^(?:index |(?:old|new|deleted|new file|deleted file) mode |similarity |rename |copy |={9})/;

/** Within a hunk, `--- a` is the removal of `-- a`, unless `+++` follows. */
function markHeaders(lines: readonly NotedLine[]): void {
  let isInHeader = true;
  lines.forEach((line, index) => {
    const { text } = line;
    const startsFile = text.startsWith("--- ") && (isInHeader || !!lines[index + 1]?.text.startsWith("+++ "));
    const goesOn = isInHeader && index > 0 && (text.startsWith("+++ ") || FOLLOWING_HEADER.test(text));
    const isHeader = startsFile || goesOn || OPENING_HEADER.test(text);
    if (isHeader) line.side = "header";
    isInHeader = isHeader && !/^[@\\]/.test(text);
  });
}

const hasSign = ({ text }: NotedLine): boolean => /^[+-]/.test(text);

/** The least column at which the code of these lines begins. The stars of a comment stand one column in. */
function leastColumn(lines: readonly NotedLine[]): number {
  let least = Infinity;
  for (const { text } of lines) {
    const column = (/^[+-]? */.exec(text) as RegExpExecArray)[0].length;
    if (column < text.length) least = Math.min(least, text[column] === "*" && column > 1 ? column - 1 : column);
  }
  return least;
}

/**
 * How many columns are no part of the code. People write `+a` or `+ a`, and may or may not pad the other lines to match.
 * Code is indented by even numbers, so the first lines of a stream already tell what the whole will.
 */
function marginsOf(body: readonly NotedLine[]): { signed: number; unsigned: number } {
  const unsigned = leastColumn(body.filter((line) => !hasSign(line)));
  if (unsigned % 2 === 1) return { signed: 1, unsigned: 1 };
  const signed = leastColumn(body.filter(hasSign)) % 2 === 1 ? 1 : 2;
  return { signed, unsigned: unsigned > 0 && signed === 2 ? 2 : 0 };
}

function readSigns(reading: Reading): void {
  reading.isDiff = true;
  markHeaders(reading.lines);
  const body = reading.lines.filter(({ side }) => !side);
  const isPatch = reading.lines.some(({ text }) => /^@@ -\d/.test(text));
  // Where no line is padded, a doubled sign is code: `-- comment`, `++i`.
  const isUnpadded = !isPatch && body.some(({ text }) => /^[^ +-]/.test(text));
  const lines = isUnpadded ? body.filter(({ text }) => !/^(?:--|\+\+)/.test(text)) : body;
  const { signed, unsigned } = isPatch ? { signed: 1, unsigned: 1 } : marginsOf(lines);

  for (const line of lines) {
    if (hasSign(line)) {
      const isInserted = line.text.startsWith("+");
      line.side = isInserted ? "new" : "old";
      line.marks.push(isInserted ? "inserted" : "deleted");
      cutStart(line, signed);
    } else if (line.text.startsWith(" ")) cutStart(line, unsigned);
  }
}

/** Turns the signs of a diff into line marks, and leaves the code to its own language. */
export const diffSigns: Plugin = /* @__PURE__ */ defineReader(readSigns);
