// A grammar is compiled on demand, as text reaches each state: a page of short snippets uses few of them.
import { cached } from "../cached";
import type { Grammar, Rule, RuleOptions, State } from "../language/language";
import { splitWords } from "../words";
import type { Place } from "./choices";
import { BEYOND_ASCII, LINE_START } from "../regex/slots";
import { type Pattern, patternOf } from "../regex/pattern";
import { internScope, type Scope } from "./scope";
import { addWords, createLexicon, type Lexicon } from "./lexicon";

/** Every field is always present, so that the scanner sees one object shape. */
export interface CompiledRule {
  source: Rule;
  options: RuleOptions;
  /** A rule has either a pattern or a list of words, as their numbers in the lexicon. */
  pattern: Pattern | undefined;
  words: number[] | undefined;
  takesWord: boolean;
  /** Whether a single blank that follows joins the token, which saves a tenth of all tokens. */
  takesBlank: boolean;
  /** Whether the rule may follow each mark, filled on demand. `undefined` if the rule may follow any. */
  marks: (boolean | undefined)[] | undefined;
  recall: RuleOptions["recall"];
  types: string;
  groupTypes: readonly string[] | undefined;
  mark: number;
  pop: number;
  push: CompiledState | undefined;
  scope: string;
  nextLine: boolean;
  needsGroups: boolean;
  /** Whether the rule needs no groups and changes no state. */
  onlyPaints: boolean;
  /** A cache of one entry: the scope in which the rule last matched, and the scope that its token got there. */
  lastOuter: Scope | undefined;
  lastInner: Scope | undefined;
  /** The same cache for the state that the rule enters. */
  lastWithin: Scope | undefined;
  lastEntered: Scope | undefined;
}

export interface CompiledState {
  source: State;
  rules: CompiledRule[] | undefined;
  /** By slot, filled on demand. */
  places: (Place | undefined)[];
  placesByRules: Map<string, Place>;
}

export interface CompiledGrammar {
  source: Grammar;
  scope: Scope;
  /** 1 or 0, by slot. */
  isWord: Uint8Array;
  lexicon: Lexicon;
  /** The names of the marks, by number. */
  marks: string[];
  states: Map<State, CompiledState>;
  rules: Map<Rule, CompiledRule>;
}

const NO_OPTIONS: RuleOptions = {};

const compiledGrammars = /* @__PURE__ */ new WeakMap<Grammar, CompiledGrammar>();

function createWordTable(wordCharacters: RegExp = /\w/): Uint8Array {
  const isWord = new Uint8Array(LINE_START);
  for (let code = 0; code < BEYOND_ASCII; code++) if (wordCharacters.test(String.fromCharCode(code))) isWord[code] = 1;
  isWord[BEYOND_ASCII] = 1;
  return isWord;
}

export const compile = (source: Grammar): CompiledGrammar =>
  cached(compiledGrammars, source, () => ({
    source,
    scope: internScope(new Map(), []),
    isWord: createWordTable(source.wordCharacters),
    lexicon: createLexicon(source.ignoreCase === true),
    // In the order of START_MARK and PLAIN_MARK.
    marks: ["start", "plain"],
    states: new Map(),
    rules: new Map(),
  }));

export function stateOf(grammar: CompiledGrammar, state: string | State): CompiledState {
  const { name, states } = grammar.source;
  const source = typeof state === "string" ? states?.[state] : state;
  if (!source) throw new TypeError(`Tintline: the language "${name}" has no state "${state as string}".`);
  return cached(grammar.states, source, () => ({
    source,
    rules: undefined,
    places: [],
    placesByRules: new Map(),
  }));
}

function markOf({ marks }: CompiledGrammar, name: string): number {
  if (!marks.includes(name)) marks.push(name);
  return marks.indexOf(name);
}

function compileRule(grammar: CompiledGrammar, source: Rule): CompiledRule {
  const { 0: match, 1: types = "", 2: options = NO_OPTIONS } = source;
  const { after, notAfter, until, push, recall, remember, embed, pop = 0 } = options;
  const isList = typeof match === "string";
  const hasGroupTypes = typeof types !== "string";
  const ownTypes = hasGroupTypes ? "" : types;
  const mark = options.mark ?? splitWords(hasGroupTypes ? types.join(" ") : types).pop() ?? "plain";
  const closer: Rule | undefined = until && [until, ownTypes, { pop: 1, mark, recall }];
  const entered = closer ? ([closer] as State).concat(push ?? []) : push;
  const needsGroups = hasGroupTypes || recall !== undefined || remember !== undefined || embed !== undefined;
  return {
    source,
    options,
    pattern: isList ? undefined : patternOf("word" in match ? match.word : match),
    words: isList ? addWords(grammar.lexicon, match) : undefined,
    takesWord: isList || "word" in match,
    takesBlank: !isList && (ownTypes.startsWith("punctuation") || ownTypes.startsWith("operator")),
    marks: after || notAfter ? [] : undefined,
    recall: until ? undefined : recall,
    types: ownTypes,
    groupTypes: hasGroupTypes ? types : undefined,
    mark: markOf(grammar, mark),
    pop: pop === true ? 1 : pop,
    push: entered ? stateOf(grammar, entered) : undefined,
    scope: options.scope ?? (until ? ownTypes : ""),
    nextLine: !!options.nextLine,
    needsGroups,
    onlyPaints: !needsGroups && pop === 0 && !entered,
    lastOuter: undefined,
    lastInner: undefined,
    lastWithin: undefined,
    lastEntered: undefined,
  };
}

/** The rules of a state, with those of the states that it includes. */
export function rulesOf(grammar: CompiledGrammar, state: CompiledState): CompiledRule[] {
  state.rules ??= state.source.flatMap((rule) =>
    typeof rule === "string"
      ? rulesOf(grammar, stateOf(grammar, rule))
      : cached(grammar.rules, rule, () => compileRule(grammar, rule)),
  );
  return state.rules;
}
