import { MAX_LENGTH } from "../limits";
import { definePlugin } from "../pipeline/define-plugin";
import type { Plugin, PluginContext } from "../pipeline/plugin";
import { splitLines, type Properties, type Token } from "../token";
import { tokenize } from "../tokenizer/tokenize";
import { LINE_MARKS, type LineMark, markedLineProps } from "./mark-lines";
import { withMarkStyles } from "./mark-styles";
import { changeSpans, type Span, textOf } from "./spans";

/** A stretch of a line, and what becomes of the tokens in it. */
export interface NotedSpan extends Span {
  change(piece: Token): Token;
}

/** A line without its markers, and what they said. */
export interface NotedLine {
  text: string;
  marks: LineMark[];
  /** Within one layer, spans are in order and do not overlap. */
  layers: NotedSpan[][];
  /** In a diff, the one version that has this line. A header is in neither. */
  side?: "old" | "new" | "header";
  /** For the line's element. */
  properties?: Properties;
}

/** Code as it is being read. Readers that follow one another share it, so one may drop lines that another has marked. */
export interface Reading extends PluginContext {
  lines: NotedLine[];
  isDiff?: boolean;
  hasReadComments?: boolean;
}

export const joinLines = (lines: readonly NotedLine[]): string => lines.map((line) => line.text).join("\n");

/** Takes a marker off the start of a line. */
export function cutStart(line: NotedLine, length: number): void {
  line.text = line.text.slice(length);
  for (const span of line.layers.flat()) {
    span.start = Math.max(0, span.start - length);
    span.end -= length;
  }
}

/** Each hunk of a diff is tokenized as two texts, so that what a deleted line leaves open spoils nothing after it. */
export function tokenizeReading({ lines, language, languages }: Reading): Map<NotedLine, Token[]> {
  const tokens = new Map<NotedLine, Token[]>();
  const hunks: NotedLine[][] = [[]];
  for (const line of lines) {
    if (line.side === "header") {
      tokens.set(line, [{ types: ["coord"], content: line.text }]);
      hunks.push([]);
    } else hunks.at(-1)?.push(line);
  }

  function readVersion(version: NotedLine[]): void {
    const code = joinLines(version);
    if (code.length > MAX_LENGTH) return;
    const tokenized = tokenize(code, language, languages);
    version.forEach((line, index) => tokens.set(line, tokenized[index] ?? []));
  }

  for (const hunk of hunks) {
    if (hunk.some(({ side }) => side === "old")) readVersion(hunk.filter(({ side }) => side !== "new"));
    readVersion(hunk.filter(({ side }) => side !== "old"));
  }
  return tokens;
}

interface Run {
  reading: Reading;
  /** What the last reader made of the code. */
  code: string;
  hasFocus: boolean;
  diffTokens?: Map<NotedLine, Token[]>;
}

const latestRuns = /* @__PURE__ */ new WeakMap<PluginContext, Run>();

function tokensOf(line: NotedLine, given: readonly Token[], run: Run): readonly Token[] {
  let tokens = given;
  // A later plugin may have rewritten the line, and then its text must win.
  if (run.reading.isDiff && line.text && line.text === textOf(given)) {
    run.diffTokens ??= tokenizeReading(run.reading);
    tokens = run.diffTokens.get(line) ?? given;
  }
  for (const spans of line.layers) tokens = changeSpans(tokens, spans, (piece, span) => span.change(piece));
  return tokens;
}

/** Makes a plugin that takes markers out of the code before it is tokenized, and then shows what they said. */
export function defineReader(read: (reading: Reading, code: string) => void): Plugin {
  // Of the readers that share a run, the first shows the notes of all.
  const ownRuns = new WeakMap<PluginContext, Run>();
  return definePlugin({
    theme: withMarkStyles,
    code(code, context) {
      let run = latestRuns.get(context);
      if (run?.code !== code) {
        const lines = splitLines(code).map((text): NotedLine => ({ text, marks: [], layers: [] }));
        run = { reading: { ...context, lines }, code, hasFocus: false };
        latestRuns.set(context, run);
        ownRuns.set(context, run);
      }
      read(run.reading, code);
      run.hasFocus = run.reading.lines.some((line) => line.marks.includes("focused"));
      run.code = joinLines(run.reading.lines);
      return run.code;
    },
    tokens(tokens, number, context) {
      const run = ownRuns.get(context);
      const line = run?.reading.lines[number - 1];
      return line ? tokensOf(line, tokens, run) : tokens;
    },
    lineProps(_tokens, number, context) {
      const run = ownRuns.get(context);
      const line = run?.reading.lines[number - 1];
      if (line?.side === "header") return { types: ["line-diff-header"] };
      const marks = LINE_MARKS.filter((mark) => line?.marks.includes(mark));
      const marked = run && markedLineProps(marks, run.hasFocus);
      return line?.properties ? { ...marked, ...line.properties } : marked;
    },
  });
}
