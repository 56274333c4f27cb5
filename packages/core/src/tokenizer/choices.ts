// Narrows a state's rules to those worth trying at a character, or at a listed word.
import { cached } from "../cached";
import { splitWords } from "../words";
import { type CompiledGrammar, type CompiledRule, type CompiledState, rulesOf } from "./compile";
import { CERTAIN, IMPOSSIBLE, type Pattern, patternOf, verdictAt } from "../regex/pattern";
import { LINE_END, LINE_START } from "../regex/slots";

/**
 * A rule to try, with copies of its conditions, so that the scanner can reject it without loading the rule.
 * The scanner walks a linked list faster than an array.
 */
export interface Choice {
  rule: CompiledRule;
  marks: CompiledRule["marks"];
  takesWord: boolean;
  before: Pattern | undefined;
  /** The rule's expression, unless the slot or the word has settled that it matches. */
  toRun: Pattern | undefined;
  next: Choice | undefined;
}

/**
 * The rules that can match at a slot, or at a word of the lexicon. Slots with the same rules, as most letters, share one
 * place: a list for each slot would not fit the processor's cache, which costs 6%.
 */
export interface Place {
  first: Choice | undefined;
  /** For the words of the lexicon that begin here, by number. */
  byWord: (Place | undefined)[];
}

/** The place of a character at which no rule can match, so the scanner skips it. */
export const INERT: Place = { first: undefined, byWord: [] };

/** `word` is the number of the word that begins at the slot, if the lexicon has it. */
export function placeAt(grammar: CompiledGrammar, state: CompiledState, slot: number, word = -1): Place {
  const code = slot % LINE_START;
  const startsWord = grammar.isWord[code] === 1;
  const rules = rulesOf(grammar, state);
  let first: Choice | undefined;
  let key = "";
  for (let index = rules.length - 1; index >= 0; index--) {
    const rule = rules[index] as CompiledRule;
    const { takesWord, pattern } = rule;
    if (takesWord && !startsWord) continue;
    if (rule.words?.includes(word) === false) continue;
    const verdict = pattern ? verdictAt(pattern, slot) : CERTAIN;
    if (verdict === IMPOSSIBLE) continue;
    const { marks, options } = rule;
    const before = options.before && patternOf(options.before);
    first = { rule, marks, takesWord, before, toRun: verdict === CERTAIN ? undefined : pattern, next: first };
    key += String.fromCharCode(index, verdict);
  }
  if (key === "" && !startsWord && code !== LINE_END) return INERT;
  return cached(state.placesByRules, key, () => ({ first, byWord: [] }));
}

/** Whether the rule may follow a token that left this mark. */
export function allows({ marks }: CompiledGrammar, { options }: CompiledRule, mark: number): boolean {
  const names = (list: string): boolean => splitWords(list).includes(marks[mark] as string);
  return (!options.after || names(options.after)) && !names(options.notAfter ?? "");
}
