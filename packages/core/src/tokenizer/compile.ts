import { cached } from "../cached";
import type { Grammar, Rule, RuleOptions, State } from "../language/language";
import { splitWords } from "../words";
import { BEYOND_ASCII, canStart, compilePattern, LINE_END, LINE_START, type Pattern, SLOTS } from "./pattern";
import { internScope, type Scope } from "./scope";

/** Every field is always present, so that the scanner sees one object shape. */
export interface CompiledRule {
  options: RuleOptions;
  /** Absent for a word list. */
  pattern: Pattern | undefined;
  /** A word list, in buckets by `wordKey`. */
  words: string[][];
  takesWord: boolean;
  before: Pattern | undefined;
  recall: RuleOptions["recall"];
  types: string;
  groupTypes: readonly string[] | undefined;
  mark: number;
  pop: number;
  push: CompiledState | undefined;
  scope: string;
  needsGroups: boolean;
  /** The scope in which the rule last matched, and the scope that its token got there. */
  lastOuter: Scope | undefined;
  lastInner: Scope | undefined;
}

export type Table = (CompiledRule[] | undefined)[];

export interface CompiledState {
  source: State;
  /** For each mark, the rules to try at each slot. Filled as text asks for it, which keeps start-up short. */
  tables: (Table | undefined)[];
  rules?: CompiledRule[];
}

export interface CompiledGrammar {
  source: Grammar;
  root: CompiledState;
  scope: Scope;
  /** By slot. */
  isWord: boolean[];
  /** The rules of a state that can match at a slot, after a mark. */
  rulesAt(state: CompiledState, mark: number, slot: number): CompiledRule[];
}

export const START_MARK = 0;
export const PLAIN_MARK = 1;

/** A hash that ignores letter case and needs no slice, to rule out most words cheaply. */
export const wordKey = (text: string, start: number, end: number): number =>
  ((text.charCodeAt(start) | 32) * 13 + (text.charCodeAt(end - 1) | 32) * 5 + (end - start) * 31) & 255;

const compiledGrammars = new WeakMap<Grammar, CompiledGrammar>();

export const compile = (grammar: Grammar): CompiledGrammar =>
  cached(compiledGrammars, grammar, () => compileGrammar(grammar));

function compileGrammar(grammar: Grammar): CompiledGrammar {
  const marks = ["start", "plain"];
  const states = new Map<State, CompiledState>();
  const rules = new Map<Rule, CompiledRule>();
  const isWord = Array.from(
    Array(LINE_START),
    (_, code) =>
      code === BEYOND_ASCII || (code < LINE_END && (grammar.wordCharacters ?? /\w/).test(String.fromCharCode(code))),
  );

  function stateOf(state: string | State): CompiledState {
    const source = typeof state === "string" ? grammar.states?.[state] : state;
    if (!source) throw new TypeError(`Tintline: the language "${grammar.name}" has no state "${state as string}".`);
    return cached(states, source, () => ({ source, tables: [] }));
  }

  function rulesOf(state: CompiledState): CompiledRule[] {
    return (state.rules ??= state.source.flatMap((rule) =>
      typeof rule === "string" ? rulesOf(stateOf(rule)) : cached(rules, rule, () => compileRule(rule)),
    ));
  }

  function compileRule([match, types = "", options = {}]: Rule): CompiledRule {
    const { before, until, push, recall, remember, embed } = options;
    const isList = typeof match === "string";
    const ownTypes = typeof types === "string" ? types : "";
    const groupTypes = types === ownTypes ? undefined : (types as string[]);
    const mark = options.mark ?? splitWords([types].flat().join(" ")).pop() ?? "plain";
    const words = Array<string[]>(isList ? 256 : 0);
    if (isList) {
      for (const word of splitWords(grammar.ignoreCase ? match.toLowerCase() : match)) {
        (words[wordKey(word, 0, word.length)] ??= []).push(word);
      }
    }
    const entered: string | State | undefined = until
      ? [[until, ownTypes, { pop: 1, mark, recall }], ...[push ?? []].flat()]
      : push;
    return {
      options,
      pattern: isList ? undefined : compilePattern("word" in match ? match.word : match),
      words,
      takesWord: isList || "word" in match,
      before: before && compilePattern(before),
      recall: until ? undefined : recall,
      types: ownTypes,
      groupTypes,
      mark: marks.includes(mark) ? marks.indexOf(mark) : marks.push(mark) - 1,
      pop: +(options.pop ?? 0),
      push: entered ? stateOf(entered) : undefined,
      scope: options.scope ?? (until ? ownTypes : ""),
      needsGroups: !!(groupTypes || recall || remember !== undefined || embed),
      lastOuter: undefined,
      lastInner: undefined,
    };
  }

  return {
    source: grammar,
    root: stateOf("root"),
    scope: internScope(new Map(), []),
    isWord,
    rulesAt(state, mark, slot) {
      const lists = (list: string): boolean => splitWords(list).includes(marks[mark] as string);
      return ((state.tables[mark] ??= Array<undefined>(SLOTS))[slot] = rulesOf(state).filter(
        ({ pattern, takesWord, options: { after, notAfter } }) =>
          (!takesWord || isWord[slot % LINE_START]) &&
          (!pattern || canStart(pattern, slot)) &&
          (!after || lists(after)) &&
          !(notAfter && lists(notAfter)),
      ));
    },
  };
}
