import { definePlugin } from "../pipeline/define-plugin";
import type { Plugin, PluginContext } from "../pipeline/plugin";
import { withMarkStyles } from "../plugins/mark-styles";
import { findMatches, toSearch } from "../plugins/mark-word";
import { changeSpans, createTypeAdder, type Span, textOf } from "../plugins/spans";

/** A text that a fence's meta asks to have marked. */
export interface MarkedText {
  text: string;
  type: string;
  /** It stood between slashes, which mean a plain text to Shiki and a regular expression to Expressive Code. */
  mayBePattern?: boolean;
  /** The only line on which to look. */
  line?: number;
}

/** Each text costs a pass over the code. */
const MOST_TEXTS = 20;

// A fence may come from anyone, so an expression gets neither the means nor the room to backtrack for long.
const LONGEST_PATTERN = 100;
const LONGEST_SEARCHED_LINE = 300;
const MOST_CHOICES = 3;

function isQuick(source: string): boolean {
  if (source.length > LONGEST_PATTERN || /\\[1-9k]/.test(source)) return false;
  const syntax = source.replace(/\\.|\[(?:\\.|[^\\\]])*\]?/g, "x").replaceAll("(?", "(");
  const count = (pattern: RegExp): number => syntax.match(pattern)?.length ?? 0;
  return !/\)[*+{]/.test(syntax) && count(/[*+]|\{\d/g) <= 1 && count(/[?|]/g) <= MOST_CHOICES;
}

function toPattern(source: string): RegExp | undefined {
  try {
    return isQuick(source) ? new RegExp(source, "dg") : undefined;
  } catch {
    // It was meant as text, such as `/f(/`.
    return undefined;
  }
}

/** Of a match with capture groups, only the groups are marked. */
function findPattern(line: string, pattern: RegExp): Span[] {
  if (line.length > LONGEST_SEARCHED_LINE) return [];
  return findMatches(line, pattern).flatMap(({ start, end, match }) => {
    const groups = match.indices?.slice(1).filter(Boolean) ?? [];
    if (groups.length === 0) return [{ start, end }];
    return groups.map(([from, to]) => ({ start: from, end: to })).filter((span) => span.start < span.end);
  });
}

/** What is between slashes is taken as it is written if the code holds that, and otherwise as an expression. */
function createFinder({ text, mayBePattern }: MarkedText, code: string): (line: string) => Span[] {
  const literal = mayBePattern && !code.includes(text) ? text.replaceAll("\\/", "/") : text;
  const pattern = mayBePattern && !code.includes(literal) && /[$(*+.?[\\^{|]/.test(text) && toPattern(text);
  if (pattern) return (line) => findPattern(line, pattern);
  const search = toSearch(literal);
  return (line) => findMatches(line, search);
}

export function markTexts(given: readonly MarkedText[]): Plugin {
  const texts = given.slice(0, MOST_TEXTS).map((text) => ({ ...text, mark: createTypeAdder(text.type) }));
  const finders = new WeakMap<PluginContext, ((line: string) => Span[])[]>();
  return definePlugin({
    theme: withMarkStyles,
    code(code, context) {
      finders.set(
        context,
        texts.map((text) => createFinder(text, code)),
      );
      return code;
    },
    tokens(tokens, number, context) {
      const line = textOf(tokens);
      return texts.reduce((marked, { line: only = number, mark }, index) => {
        const find = finders.get(context)?.[index];
        return find && only === number ? changeSpans(marked, find(line), mark) : marked;
      }, tokens);
    },
  });
}
