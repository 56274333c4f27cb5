import { cached } from "../cached";
import type { Grammar, Rule, RuleOptions, State } from "../language/language";
import { splitWords } from "../words";
import { BEYOND_ASCII, LINE_END, LINE_START } from "./constants";
import { characterOf, compilePattern, type Pattern, slotOf, verdictAt } from "./pattern";
import { internScope, type Scope } from "./scope";

/** Every field is always present, so that the scanner sees one object shape. */
export interface CompiledRule {
  ruleOptions: RuleOptions;
  /** Absent for a word list. */
  pattern: Pattern | undefined;
  /** A word list, in buckets by `wordKey`. */
  wordBuckets: (string[] | undefined)[];
  takesWord: boolean;
  foldsCase: boolean | undefined;
  /** Whether a single blank that follows joins the token, which saves a tenth of all tokens. */
  takesBlank: boolean;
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

export interface CompiledState {
  source: State;
  /** For each mark, the rules to try at each slot. Filled as text asks for it, which keeps start-up short. */
  tables: ((CompiledRule[] | undefined)[] | undefined)[];
  rules: CompiledRule[] | undefined;
}

export interface CompiledGrammar {
  source: Grammar;
  root: CompiledState;
  scope: Scope;
  /** 1 or 0, by slot. */
  isWord: Uint8Array;
  /** The rules of a state that can match at a slot, after a mark. */
  rulesAt(state: CompiledState, mark: number, slot: number): CompiledRule[];
}

/** The table entry of a character that the scanner can pass without a second look. */
export const SKIP: CompiledRule[] = [];

/** A hash that needs no slice and ignores letter case. Its upper half is the word's initial, and it is never 0. */
export const wordKey = (first: number, last: number, length: number): number =>
  ((first & 31) << 5) | ((last + length * 7) & 31 || 1);

const compiledGrammars = new WeakMap<Grammar, CompiledGrammar>();

export const compile = (grammar: Grammar): CompiledGrammar =>
  cached(compiledGrammars, grammar, () => compileGrammar(grammar));

function compileGrammar(grammar: Grammar): CompiledGrammar {
  // In the order of START_MARK and PLAIN_MARK.
  const marks = ["start", "plain"];
  const states = new Map<State, CompiledState>();
  const isWord = new Uint8Array(LINE_START).map(
    (_, code) => +(code === BEYOND_ASCII || (grammar.wordCharacters ?? /\w/).test(characterOf(code))),
  );

  function stateOf(state: string | State): CompiledState {
    const source = typeof state === "string" ? grammar.states?.[state] : state;
    if (!source) throw new TypeError(`Tintline: the language "${grammar.name}" has no state "${state as string}".`);
    return cached(states, source, () => ({ source, tables: [], rules: undefined }));
  }

  const rulesOf = (state: CompiledState): CompiledRule[] =>
    (state.rules ??= state.source.flatMap((rule) =>
      typeof rule === "string" ? rulesOf(stateOf(rule)) : compileRule(rule),
    ));

  function compileRule([match, types = "", options = {}]: Rule): CompiledRule {
    const { before, until, push, recall, remember, embed } = options;
    const isList = typeof match === "string";
    const ownTypes = typeof types === "string" ? types : "";
    const groupTypes = types === ownTypes ? undefined : (types as string[]);
    const mark = options.mark ?? splitWords([types].flat().join(" ")).pop() ?? "plain";
    const entered: string | State | undefined = until
      ? [[until, ownTypes, { pop: 1, mark, recall }], ...[push ?? []].flat()]
      : push;
    const words = Array<string[]>(isList ? 1024 : 1);
    for (const word of isList ? splitWords(grammar.ignoreCase ? match.toLowerCase() : match) : []) {
      (words[wordKey(slotOf(word.charCodeAt(0)), slotOf(word.charCodeAt(word.length - 1)), word.length)] ??= []).push(
        word,
      );
    }
    return {
      ruleOptions: options,
      pattern: isList ? undefined : compilePattern("word" in match ? match.word : match),
      wordBuckets: words,
      takesWord: isList || "word" in match,
      foldsCase: grammar.ignoreCase,
      takesBlank: !isList && /^(?:punctuation|operator)(?: |$)/.test(ownTypes),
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
      const code = slot % LINE_START;
      const listsMark = (list: string): boolean => ` ${list} `.includes(` ${marks[mark]} `);
      const rules = rulesOf(state).filter(
        ({ pattern, wordBuckets: words, takesWord, ruleOptions: { after, notAfter } }) =>
          (!takesWord || isWord[code]) &&
          (!after || listsMark(after)) &&
          !(notAfter && listsMark(notAfter)) &&
          (pattern ? verdictAt(pattern, slot) : words.slice((code & 31) << 5, ((code & 31) + 1) << 5).some(Boolean)),
      );
      return rules.length || isWord[code] || code === LINE_END ? rules : SKIP;
    },
  };
}
