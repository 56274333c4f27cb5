import type { Plugin } from "../../pipeline/plugin";
import type { Token } from "../../token";
import { type Directive, mayHoldDirective, readDirectives } from "./directives";
import { commentLeftOpen, type Delimiters } from "../comments";
import { parseLineRanges } from "../line-ranges";
import { findMatches, toSearch } from "../mark-word";
import { defineReader, type NotedLine, type Reading, tokenizeReading } from "../noted-lines";
import { createTypeAdder } from "../spans";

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
    for (const each of inForce) if (each.isRegion && each.effect === effect) each.until = next;
  } else if (typeof reach === "object") {
    const isInRanges = parseLineRanges(reach.ranges);
    const last = (reach.ranges.match(/\d+/g) ?? []).reduce((most, number) => Math.max(most, Number(number)), 0);
    inForce.push({ effect, isRegion: false, until: next + last, covers: (line) => !!isInRanges?.(line - next + 1) });
  } else {
    inForce.push({ effect, isRegion: reach === "start", until: reach === "start" ? Infinity : first + reach });
  }
}

/** Returns whether the line is still shown. */
function apply(effects: readonly Directive["effect"][], line: NotedLine): boolean {
  for (const effect of effects) {
    if (effect === "hidden") return false;
    if (typeof effect === "string") line.marks.push(effect);
    else line.layers.push(findMatches(line.text, toSearch(effect.word)).map((span) => ({ ...span, change: asMarked })));
  }
  return true;
}

export function readComments(reading: Reading, code: string): void {
  // A second reading would obey the directives whose escapes the first took off.
  if (reading.hasReadComments || !mayHoldDirective(code)) return;
  reading.hasReadComments = true;
  const tokens = tokenizeReading(reading);
  let inForce: InForce[] = [];
  let count = 0;
  let open: Delimiters | undefined;
  reading.lines = reading.lines.filter((line) => {
    const lineTokens = tokens.get(line);
    const { text, directives } =
      lineTokens && mayHoldDirective(line.text)
        ? readDirectives(lineTokens, !!open)
        : { text: line.text, directives: [] };
    // What a deleted line opens is not open in the lines that replace it.
    if (lineTokens && line.side !== "old") open = commentLeftOpen(lineTokens, open);
    const next = text === undefined ? count : count + 1;
    for (const directive of directives.slice(0, MOST_IN_FORCE)) enforce(inForce, directive, count, next);
    inForce = inForce.filter(({ until }) => until > count).slice(-MOST_IN_FORCE);
    if (text === undefined) return false;

    line.text = text;
    const effects = inForce.filter(({ covers }) => covers?.(count) ?? true).map(({ effect }) => effect);
    count = next;
    return apply(effects, line);
  });
}

/**
 * Reads marks from comments such as `// [!code ++]` and `// highlight-next-line`, and takes those out. It touches no
 * other code. List it first: other plugins then count lines and columns in the code as it is shown.
 */
export const commentNotation = (): Plugin => ({ ...defineReader(readComments), appliesTo: mayHoldDirective });
