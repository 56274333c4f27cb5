import { cached } from "../cached";
import { type CompiledGrammar, type CompiledRule, type CompiledState, rulesOf } from "./compile";
import { LINE_END, LINE_START } from "./slots";
import { hasSlot } from "./pattern";
import { ANY_SIGNATURE, initialOf, signaturesOf } from "./word-list";

/**
 * A rule that can match at one slot after one mark, with what the slot already settles. The choices for a place are
 * a linked list, which the scanner walks faster than an array.
 */
export interface Choice {
  rule: CompiledRule;
  /** Whether the character is the rule's whole match, so that its expression need not run. */
  isCertain: boolean;
  /** For a rule that takes a word, the signatures that the word may have. Otherwise 0. */
  signatures: number;
  /** Of a list, the words with this initial. */
  words: string[] | undefined;
  next: Choice | undefined;
}

/** By slot: the first choice, NO_CHOICE, INERT, or `undefined` until text has asked. */
export type ChoiceTable = (Choice | undefined)[];

/** No word has this signature, so it never matches. */
const createPlaceholder = (): Choice => ({
  rule: undefined as never,
  isCertain: false,
  signatures: ~ANY_SIGNATURE,
  words: undefined,
  next: undefined,
});

/** A character that the scanner can pass without a second look. */
export const INERT = /* @__PURE__ */ createPlaceholder();
/** No rule matches here either, but a word begins or the line ends. */
const NO_CHOICE = /* @__PURE__ */ createPlaceholder();

/** The rules that can match at a slot, whatever the mark. */
function rulesAt(grammar: CompiledGrammar, state: CompiledState, slot: number): CompiledRule[] {
  const code = slot % LINE_START;
  const startsWord = grammar.isWord[code] === 1;
  const initial = initialOf(code);
  const rules = rulesOf(grammar, state);
  const found: CompiledRule[] = [];
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index] as CompiledRule;
    if (rule.takesWord && !startsWord) continue;
    const { pattern } = rule;
    if (pattern ? hasSlot(pattern.possible, slot) : rule.wordList?.byInitial[initial]) found.push(rule);
  }
  return found;
}

export function listChoices(grammar: CompiledGrammar, state: CompiledState, mark: number, slot: number): Choice {
  const code = slot % LINE_START;
  const markName = ` ${grammar.marks[mark]} `;
  const rules = cached(state.rulesBySlot, slot, () => rulesAt(grammar, state, slot));
  let first: Choice | undefined;
  for (let index = rules.length - 1; index >= 0; index--) {
    const rule = rules[index] as CompiledRule;
    const { after, notAfter, pattern, wordList } = rule;
    if ((after && !after.includes(markName)) || notAfter?.includes(markName)) continue;
    const words = wordList?.byInitial[initialOf(code)];
    const signatures = words ? signaturesOf(words) : ANY_SIGNATURE;
    const isCertain = pattern !== undefined && hasSlot(pattern.certain, slot);
    first = { rule, isCertain, signatures: rule.takesWord ? signatures : 0, words, next: first };
  }
  return first ?? (grammar.isWord[code] === 1 || code === LINE_END ? NO_CHOICE : INERT);
}
