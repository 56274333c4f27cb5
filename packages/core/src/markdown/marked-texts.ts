import { definePlugin } from "../pipeline/define-plugin";
import type { Plugin, PluginContext } from "../pipeline/plugin";
import { withMarkStyles } from "../plugins/mark-styles";
import { parseLineRanges } from "../plugins/line-ranges";
import { findMatches, toSearch } from "../plugins/mark-word";
import { changeSpans, createTypeAdder, type Span, textOf, wholeCharacterAt } from "../plugins/spans";
import { splitLines } from "../token";
import { warnOnce } from "../warn";
import { type Budget, createMatcher } from "./counted-pattern";

/** A text that a fence's meta asks to have marked. */
export interface MarkedText {
  text: string;
  type: string;
  /** It stood between slashes, which mean a plain text to Shiki and a regular expression to Expressive Code. */
  mayBePattern?: boolean;
  /** The only line on which to look. */
  line?: number;
  /** Which occurrences in the block to mark, as ranges that count from 1. */
  occurrences?: string;
}

/** Each text costs a pass over the code. */
const MOST_TEXTS = 20;

const LONGEST_PATTERN = 200;

/** For all the expressions of a fence together. `.*x` needs this many on a line of 200 characters with no `x`. */
const STEPS_PER_CHARACTER = 400;
const MOST_STEPS_PER_LINE = 2_000_000;

type Finder = (line: string, number: number, budget: Budget) => Span[];

function refuse(source: string): Span[] {
  warnOnce(`the expression /${source}/ after a fence takes too many steps, so it marks nothing where it does.`);
  return [];
}

function isPattern(source: string): boolean {
  try {
    return /[$(*+.?[\\^{|]/.test(source) && !!new RegExp(source);
  } catch {
    // It was meant as text, such as `/f(/`.
    return false;
  }
}

/** Of a match with capture groups, only the groups are marked. */
function createPatternFinder(source: string): Finder {
  const match = source.length > LONGEST_PATTERN ? undefined : createMatcher(source);
  return (line, _number, budget) => {
    const matches = match?.(line, budget);
    if (!matches || budget.steps < 0) return refuse(source);
    return matches
      .flatMap((spans) => (spans.length > 1 ? spans.slice(1) : spans))
      .map(({ start, end }) => ({ start: wholeCharacterAt(line, start), end: wholeCharacterAt(line, end) }))
      .filter(({ start, end }) => start < end)
      .sort((a, b) => a.start - b.start);
  };
}

function createTextFinder(text: string, code: string, occurrences: string | undefined): Finder {
  const search = toSearch(text);
  const isWanted = parseLineRanges(occurrences ?? "");
  if (!isWanted) return (line) => findMatches(line, search);
  let count = 0;
  const countsBefore = [0, ...splitLines(code).map((line) => (count += line.split(text).length - 1))];
  return (line, number) =>
    findMatches(line, search).filter((_, at) => isWanted((countsBefore[number - 1] ?? 0) + at + 1));
}

/** What is between slashes is taken as it is written if the code holds that. `undefined` means an expression. */
function literalOf({ text, mayBePattern, occurrences }: MarkedText, code: string): string | undefined {
  if (!mayBePattern || code.includes(text)) return text;
  const unescaped = text.replaceAll("\\/", "/");
  return occurrences || !isPattern(text) || code.includes(unescaped) ? unescaped : undefined;
}

export function markTexts(given: readonly MarkedText[]): Plugin {
  const texts = given.slice(0, MOST_TEXTS).map((text) => ({ ...text, mark: createTypeAdder(text.type) }));
  const patternFinders: Finder[] = [];
  const runs = new WeakMap<PluginContext, { finders: Finder[]; key: string }>();
  const plugin = definePlugin({
    theme: withMarkStyles,
    code(code, context) {
      const literals = texts.map((text) => literalOf(text, code));
      const finders = texts.map(({ text, occurrences }, at) => {
        const literal = literals[at];
        return literal
          ? createTextFinder(literal, code, occurrences)
          : (patternFinders[at] ??= createPatternFinder(text));
      });
      runs.set(context, { finders, key: JSON.stringify([texts, literals]) });
      return code;
    },
    tokens(tokens, number, context) {
      const line = textOf(tokens);
      const budget = { steps: Math.min(STEPS_PER_CHARACTER * line.length, MOST_STEPS_PER_LINE) };
      return texts.reduce((marked, { line: only = number, mark }, index) => {
        const find = runs.get(context)?.finders[index];
        return find && only === number ? changeSpans(marked, find(line, number, budget), mark) : marked;
      }, tokens);
    },
  });
  return { ...plugin, lineInputs: (context) => ({ key: runs.get(context)?.key }) };
}
