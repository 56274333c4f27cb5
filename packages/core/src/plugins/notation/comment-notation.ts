import type { Plugin } from "../../pipeline/plugin";
import type { Token } from "../../token";
import { type Directive, mayHoldDirective, readDirectives } from "./directives";
import { commentLeftOpen, type Delimiters } from "../comments";
import { defineReader } from "../define-reader";
import { parseLineRanges } from "../line-ranges";
import { findMatches, toSearch } from "../mark-word";
import { createLineFold, type NotedLine, type OpenReader } from "../noted-lines";
import { createTypeAdder } from "../spans";
import { createLineTokenizer, type TokenizedLine } from "../tokenize-noted";

/** A directive that has been read. Lines are counted without those that held only a directive. */
interface InForce {
  effect: Directive["effect"];
  isRegion: boolean;
  /** The first line that it cannot reach. */
  until: number;
  covers?(line: number): boolean;
}

/** Each one costs a look at every line. Past this, the oldest gives way. */
const MOST_IN_FORCE = 32;

const asMarked: (token: Token) => Token = /* @__PURE__ */ createTypeAdder("marked");

/**
 * @param first The directive's own line or, if it stood alone, the next.
 * @param next The line after the directive.
 */
function enforce(inForce: InForce[], { effect, reach }: Directive, first: number, next: number): void {
  if (reach === "end") {
    inForce.forEach((each, at) => {
      if (each.isRegion && each.effect === effect) inForce[at] = { ...each, until: next };
    });
  } else if (typeof reach === "object") {
    const isInRanges = parseLineRanges(reach.ranges);
    const last = (reach.ranges.match(/\d+/g) ?? []).reduce((most, number) => Math.max(most, Number(number)), 0);
    inForce.push({ effect, isRegion: false, until: next + last, covers: (line) => !!isInRanges?.(line - next + 1) });
  } else {
    inForce.push({ effect, isRegion: reach === "start", until: reach === "start" ? Infinity : first + reach });
  }
}

/** The line with the effects, unless one hides it. */
function apply(effects: readonly Directive["effect"][], line: NotedLine, text: string): NotedLine | undefined {
  if (effects.length === 0 && text === line.text) return line;
  const marks = [...line.marks];
  const layers = [...line.layers];
  for (const effect of effects) {
    if (effect === "hidden") return;
    if (typeof effect === "string") marks.push(effect);
    else layers.push(findMatches(text, toSearch(effect.word)).map((span) => ({ ...span, change: asMarked })));
  }
  return { ...line, text, marks, layers };
}

/** Where the reading stands after a line. */
interface Progress {
  line?: NotedLine;
  inForce: readonly InForce[];
  /** The lines so far that held more than directives. */
  count: number;
  open?: Delimiters;
}

function readLine(before: Progress, { line, tokens }: TokenizedLine, language: string): Progress {
  const { count } = before;
  const { text, directives } =
    tokens && mayHoldDirective(line.text)
      ? readDirectives(tokens, !!before.open, language)
      : { text: line.text, directives: [] };
  // What a deleted line opens is not open in the lines that replace it.
  const open = tokens && line.side !== "old" ? commentLeftOpen(tokens, before.open) : before.open;
  const next = text === undefined ? count : count + 1;
  const all = [...before.inForce];
  for (const directive of directives.slice(0, MOST_IN_FORCE)) enforce(all, directive, count, next);
  const inForce = all.filter(({ until }) => until > count).slice(-MOST_IN_FORCE);
  const effects = inForce.filter(({ covers }) => covers?.(count) ?? true).map(({ effect }) => effect);
  return { line: text === undefined ? undefined : apply(effects, line, text), inForce, count: next, open };
}

export const openComments: OpenReader = (context) => {
  const tokenize = createLineTokenizer(context);
  const start: Progress = { inForce: [], count: 0 };
  const read = createLineFold(start, (before, line: TokenizedLine) => readLine(before, line, context.language.name));
  return (reading, code) =>
    // A second reading would obey the directives whose escapes the first took off.
    reading.hasReadComments || !mayHoldDirective(code)
      ? reading
      : { ...reading, lines: read(tokenize(reading.lines)), hasReadComments: true };
};

/**
 * Reads marks from comments such as `// [!code ++]` and `// highlight-next-line`, and takes those out. It touches no
 * other code. List it first: other plugins then count lines and columns in the code as it is shown.
 */
export const commentNotation = (): Plugin => ({ ...defineReader([openComments]), appliesTo: mayHoldDirective });
