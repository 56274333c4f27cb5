import { definePlugin } from "../pipeline/define-plugin";
import { remembered } from "../pipeline/memory";
import type { Plugin, PluginContext } from "../pipeline/plugin";
import { splitLines, type Token } from "../token";
import { LINE_MARKS, markedLineProps } from "./mark-lines";
import { withMarkStyles } from "./mark-styles";
import { createJoiner, type NotedLine, type OpenReader, type Reading } from "./noted-lines";
import { changeSpans, textOf } from "./spans";
import { createLineTokenizer, type TokenizedLine } from "./tokenize-noted";

type OpenSplitter = () => (code: string) => readonly NotedLine[];

/** Makes a function that cuts code into lines. Of code that has grown, it cuts only what follows the last line feed. */
export function createSplitter(split: (code: string) => string[] = splitLines): ReturnType<OpenSplitter> {
  let settledCode = "";
  let settled: NotedLine[] = [];
  const toLines = (code: string): NotedLine[] => split(code).map((text) => ({ text, marks: [], layers: [] }));
  return (code) => {
    // `startsWith` is several times slower on a long text.
    if (code.slice(0, settledCode.length) !== settledCode) [settledCode, settled] = ["", []];
    const end = code.lastIndexOf("\n") + 1;
    for (const line of toLines(code.slice(settledCode.length, end)).slice(0, -1)) settled.push(line);
    settledCode = code.slice(0, end);
    return settled.concat(toLines(code.slice(end)));
  };
}

const splitAtAnyBreak: OpenSplitter = () => createSplitter();

/** The work of readers that follow one another, in one run of the plugins. */
interface Run {
  reading: Reading;
  /** What the last reader made of the code. */
  code: string;
  hasFocus?: boolean;
  diffLines?: readonly TokenizedLine[];
}

/** The latest run is kept on the context, since in CommonJS each entry has its own copy of this module. */
const LATEST_RUN = /* @__PURE__ */ Symbol.for("tintline.run");

const diffLinesOf = (run: Run, context: PluginContext): readonly TokenizedLine[] | undefined =>
  run.reading.isDiff ? (run.diffLines ??= remembered(context, createLineTokenizer)(run.reading.lines)) : undefined;

const hasFocus = (run: Run): boolean =>
  (run.hasFocus ??= run.reading.lines.some(({ marks }) => marks.length > 0 && marks.includes("focused")));

/** Makes a plugin that takes markers out of the code before it is tokenized, and then shows what they said. */
export function defineReader(readers: readonly OpenReader[], openSplitter: OpenSplitter = splitAtAnyBreak): Plugin {
  // Of the plugins that share a run, the first shows the notes of all.
  const ownRuns = new WeakMap<PluginContext, Run>();
  const plugin = definePlugin({
    theme: withMarkStyles,
    code(code, context: PluginContext & { [LATEST_RUN]?: Run }) {
      let run = context[LATEST_RUN];
      if (run?.code !== code) {
        run = { reading: { lines: remembered(context, openSplitter)(code) }, code };
        context[LATEST_RUN] = run;
        ownRuns.set(context, run);
      }
      for (const open of readers) run.reading = remembered(context, open)(run.reading, code, context.meta);
      run.code = remembered(context, createJoiner)(run.reading.lines);
      return run.code;
    },
    tokens(given, number, context) {
      const run = ownRuns.get(context);
      const line = run?.reading.lines[number - 1];
      if (!line) return given;
      let tokens: readonly Token[] = given;
      const diffTokens = diffLinesOf(run, context)?.[number - 1]?.tokens;
      // A later plugin may have rewritten the line, and then its text must win.
      if (diffTokens && line.text && line.text === textOf(given)) tokens = diffTokens;
      for (const spans of line.layers) tokens = changeSpans(tokens, spans, (piece, span) => span.change(piece));
      return tokens;
    },
    lineProps(_tokens, number, context) {
      const run = ownRuns.get(context);
      const line = run?.reading.lines[number - 1];
      if (line?.side === "header") return { types: ["line-diff-header"] };
      const marks = LINE_MARKS.filter((mark) => line?.marks.includes(mark));
      const marked = run && markedLineProps(marks, hasFocus(run));
      return line?.properties ? { ...marked, ...line.properties } : marked;
    },
  });
  return {
    ...plugin,
    lineInputs(context) {
      const run = ownRuns.get(context);
      return { key: run && hasFocus(run), lines: run && (diffLinesOf(run, context) ?? run.reading.lines) };
    },
  };
}
