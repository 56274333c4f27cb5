import { definePlugin, type Plugin } from "@tintline/core";
import { changeSpans, splitLines, withoutFinalBreak } from "@tintline/core/internal";
import { Fault } from "./fault";

export function parseRange(range: string, lineCount: number): [first: number, last: number] {
  const [, from, dash, to] = /^(\d+)(-(\d+)?)?$/.exec(range.trim().replace(/ ?- ?/, "-")) ?? [];
  const first = Number(from);
  const last = Number(to ?? (dash ? Math.max(first, lineCount) : from));
  if (!(first >= 1 && last >= first)) {
    throw new Fault(`${JSON.stringify(range)} is not a range of lines. Count from 1 and write "4", "4-6" or "4-".`);
  }
  if (last > lineCount) throw new Fault(`the range "${range}" runs past the end: the last line is ${lineCount}.`);
  return [first, last];
}

/** How many blanks begin all of these lines alike. Lines that are all blank do not count. */
export function sharedIndent(lines: string[]): number {
  const [first = "", ...rest] = lines.filter((line) => line.trim());
  let length = first.search(/[^ \t]|$/);
  for (const line of rest) {
    let same = 0;
    while (same < length && line[same] === first[same]) same++;
    length = same;
  }
  return length;
}

/** Shows a range of lines. The whole code is still tokenized, so a range may begin inside a comment or a string. */
export function excerpt(code: string, range = "1-", dedent = false): { startLine: number; plugin: Plugin } {
  const lines = splitLines(withoutFinalBreak(code));
  const [first, last] = parseRange(range, lines.length);
  const indent = dedent ? sharedIndent(lines.slice(first - 1, last)) : 0;
  const dropped = indent ? [{ start: 0, end: indent }] : [];
  const plugin = definePlugin({
    tokens: (tokens, line) =>
      line < first || line > last ? null : changeSpans(tokens, dropped, (piece) => ({ ...piece, content: "" })),
  });
  return { startLine: first, plugin };
}
