import { checkGrammar } from "./check-grammar";
import { aString, checkedElsewhere, checkKeys, type Expectation, failIn, isRecord, quoteAll } from "./check-keys";
import { marksNamedBy, warnOfUnknownMarks } from "./check-marks";
import { checkNames } from "./check-names";
import type { Grammar, Language, Rule, State } from "./language";
import { allRules, mainType, ruleNames } from "./rules";
import { aList, itemsOf, type WordList } from "./word-lists";

type Rules = Rule | readonly Rule[];

/** Changes to a grammar. A rule's name is its `name` option, or else its innermost type; several rules may share one. */
export interface LanguageChanges {
  /** With a new name, the original's aliases are dropped. */
  readonly name?: string;
  readonly aliases?: readonly string[];
  /** More keywords, which count wherever the language's own do. */
  readonly keywords?: WordList;
  /** Rules to try first in `root`, and in the states that it includes. */
  readonly add?: Rules;
  /** By name, rules to put before the first rule of that name in each state. */
  readonly before?: Readonly<Record<string, Rules>>;
  /** By name, rules to take the place of all those of that name in each state. */
  readonly replace?: Readonly<Record<string, Rules>>;
  /** The names of rules to remove. */
  readonly remove?: WordList;
  /** Limits the changes to the rules of this one state. */
  readonly within?: string;
  /** States to add, or to take the place of those of the same name. */
  readonly states?: Readonly<Record<string, State>>;
}

const rulesByName: Expectation = [
  (value: unknown) => isRecord(value) && Object.values(value).every(Array.isArray),
  "an object that gives a rule or an array of rules for each name",
];

const KEYS: Record<keyof LanguageChanges, Expectation> = {
  name: aString,
  aliases: checkedElsewhere,
  keywords: aList,
  add: [Array.isArray, "a rule or an array of rules"],
  before: rulesByName,
  replace: rulesByName,
  remove: aList,
  within: aString,
  states: [isRecord, "an object of states by name"],
};

/** A rule starts with its match, which is never an array. */
const listOf = (rules: Rules = []): readonly Rule[] =>
  !rules.length || Array.isArray(rules[0]) ? (rules as Rule[]) : [rules as Rule];

const byName = (given: Record<string, Rules> = {}): Map<string, readonly Rule[]> =>
  new Map(Object.entries(given).map(([name, rules]) => [name, listOf(rules)]));

/** The longest list of keywords is the one for those with no special role. */
const mainKeywords = (rules: Rule[]): Rule | undefined =>
  rules
    .filter((rule) => typeof rule[0] === "string" && mainType(rule) === "keyword")
    .sort((a, b) => (b[0] as string).length - (a[0] as string).length)[0];

/** Copies states with `edit` applied to each, also to those written in place. What was shared stays shared. */
function editStates(
  states: Grammar["states"],
  edit: (state: State, copy: (rule: Rule) => Rule) => State,
): Grammar["states"] {
  const copies = new Map<State, (Rule | string)[]>();
  function copyState(state: State): State {
    let copy = copies.get(state);
    if (!copy) {
      // It is noted before it is filled, because a state may push itself.
      copies.set(state, (copy = []));
      copy.push(...edit(state, copyRule));
    }
    return copy;
  }
  function copyRule(rule: Rule): Rule {
    const [match, types, options] = rule;
    return typeof options?.push === "object" ? [match, types, { ...options, push: copyState(options.push) }] : rule;
  }
  return Object.fromEntries(
    Object.entries(states).map(([name, state]) => [name, copyState(state)]),
  ) as Grammar["states"];
}

/**
 * A copy of a grammar with rules added, replaced or removed. The original is not changed.
 *
 * @example extendLanguage(javascript, { keywords: "when unless" })
 * @throws TypeError for a faulty rule, or for an unknown name, with the names that exist.
 */
export function extendLanguage(language: Language, changes: LanguageChanges): Grammar {
  if (!isRecord(language as unknown) || !("states" in language)) {
    throw new TypeError("Tintline: extendLanguage takes a grammar, not a name or one of Prism's languages.");
  }
  const fail = failIn(`extending the language "${language.name}"`);
  if (!isRecord(changes as unknown)) fail("the changes must be an object");
  checkKeys(changes, KEYS, fail);
  const { states } = language;
  const { within, name = language.name } = changes;
  if (within !== undefined && !Object.hasOwn(states, within)) {
    fail(`there is no state "${within}". The states are ${quoteAll(Object.keys(states))}`);
  }
  const only = within === undefined ? undefined : states[within];
  const rules = only ? only.filter((rule) => typeof rule !== "string") : [...allRules(Object.values(states))];

  const before = byName(changes.before);
  const replace = byName(changes.replace);
  for (const removed of itemsOf(changes.remove)) replace.set(removed, []);
  const known = new Set(rules.flatMap(ruleNames).sort());
  for (const wanted of [...before.keys(), ...replace.keys()]) {
    if (!known.has(wanted)) fail(`there is no rule "${wanted}". The rules are ${quoteAll(known)}`);
  }

  const words = itemsOf(changes.keywords).join(" ");
  const model = mainKeywords(rules);
  const keywords: Rule[] = words
    ? [[words, "keyword", { after: model?.[2]?.after, notAfter: model?.[2]?.notAfter }]]
    : [];
  const added = [...listOf(changes.add), ...(model ? [] : keywords)];
  const addedTo = only ? [only] : [states.root, ...states.root.map((rule) => typeof rule === "string" && states[rule])];

  const edited = editStates(states, (state, copy) => {
    const seen = new Set<string>();
    const kept = state.flatMap((rule): State => {
      if (typeof rule === "string") return [rule];
      if (only && state !== only) return [copy(rule)];
      const names = ruleNames(rule);
      const firstSeen = names.filter((name) => !seen.has(name));
      for (const name of names) seen.add(name);
      return [
        ...firstSeen.flatMap((name) => [...(before.get(name) ?? []), ...(replace.get(name) ?? [])]),
        ...(rule === model ? keywords : []),
        ...(names.some((name) => replace.has(name)) ? [] : [copy(rule)]),
      ];
    });
    return addedTo.includes(state) ? [...added, ...kept] : kept;
  });

  const aliases = changes.aliases ?? (name === language.name ? language.aliases : []);
  const grammar = { ...language, ...checkNames({ name, aliases }), states: { ...edited, ...changes.states } };
  // The original's rules may name a mark that only a removed rule left.
  warnOfUnknownMarks(checkGrammar(grammar), [...allRules(Object.values(states))].flatMap(marksNamedBy));
  return grammar;
}
