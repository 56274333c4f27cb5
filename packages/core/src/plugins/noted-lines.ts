import { createFold, sharedLength } from "../fold";
import type { PluginContext } from "../pipeline/plugin";
import type { Properties, Token } from "../token";
import type { LineMark } from "./mark-lines";
import type { Span } from "./spans";

/** A stretch of a line, and what becomes of the tokens in it. */
export interface NotedSpan extends Span {
  change(piece: Token): Token;
}

/** A line without its markers, and what they said. It keeps its identity while the code grows after it. */
export interface NotedLine {
  readonly text: string;
  readonly marks: readonly LineMark[];
  /** Within one layer, spans are in order and do not overlap. */
  readonly layers: readonly (readonly NotedSpan[])[];
  /** In a diff, the one version that has this line. A header is in neither. */
  readonly side?: "old" | "new" | "header";
  /** For the line's element. */
  readonly properties?: Properties;
}

/** Code as it is being read. Each reader gets it from the one before, so one may drop lines that another has marked. */
export interface Reading {
  readonly lines: readonly NotedLine[];
  readonly isDiff?: boolean;
  readonly hasReadComments?: boolean;
}

/**
 * Makes a reader for one block. It is called with each version of the code, and reads only the lines that are new. It
 * gets the fence's meta each time, since that may change under it.
 */
export type OpenReader = (context: PluginContext) => (reading: Reading, code: string, meta?: string) => Reading;

export const joinLines = (lines: readonly NotedLine[]): string => lines.map((line) => line.text).join("\n");

/** Makes a function that joins one version of some lines after another, from the first line that differs. */
export function createJoiner(): (lines: readonly NotedLine[]) => string {
  let lastLines: readonly NotedLine[] = [];
  let code = "";
  return (lines) => {
    const kept = sharedLength(lines, lastLines);
    const end = lastLines.slice(kept).reduce((length, { text }) => length - text.length - 1, code.length);
    const added = joinLines(lines.slice(kept));
    code = kept === 0 ? added : code.slice(0, end) + (kept < lines.length ? `\n${added}` : "");
    lastLines = lines;
    return code;
  };
}

/** A line with another start, and with its spans moved along. */
export function withStart(line: NotedLine, text: string, mark?: LineMark, side?: NotedLine["side"]): NotedLine {
  const cut = line.text.length - text.length;
  const move = (span: NotedSpan): NotedSpan => ({ ...span, start: Math.max(0, span.start - cut), end: span.end - cut });
  return {
    text,
    marks: mark ? [...line.marks, mark] : line.marks,
    layers: line.layers.map((spans) => spans.map(move)),
    side,
  };
}

/** A fold whose states each hold what became of a line, or nothing if it is dropped. It returns those lines. */
export function createLineFold<Item, State extends { line?: NotedLine }>(
  start: State,
  step: (before: State, item: Item) => State,
): (items: readonly Item[]) => NotedLine[] {
  const fold = createFold(start, step);
  return (items) => {
    const lines: NotedLine[] = [];
    for (const { line } of fold(items)) if (line) lines.push(line);
    return lines;
  };
}
