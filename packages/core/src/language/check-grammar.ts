import {
  aBoolean,
  aRegex,
  checkedElsewhere,
  checkKeys,
  type Expectation,
  type Fail,
  failIn,
  isRecord,
  quoteAll,
} from "./check-keys";
import { checkNames } from "./check-names";
import { checkRule } from "./check-rule";
import type { Grammar, Rule, State } from "./language";
import { listWordCharacters } from "./word-characters";

export const SHARED_KEYS = {
  name: checkedElsewhere,
  aliases: checkedElsewhere,
  ignoreCase: aBoolean,
  wordCharacters: aRegex,
};

// A function, because bundlers cannot drop a spread at the top level.
const grammarKeys = (): Record<keyof Grammar, Expectation> => ({
  ...SHARED_KEYS,
  states: [isRecord, "an object of states by name"],
  dialects: [isRecord, "an object that gives the name of a state for each alias"],
  embeds: [
    (value: unknown) => Array.isArray(value) && value.every((each) => isRecord(each) && typeof each.name === "string"),
    "an array of languages",
  ],
});

/** A rule, and where it stands, in the words of a message. */
export type PlacedRule = [rule: Rule, place: string];

function includes(states: Grammar["states"], name: string, wanted: string): boolean {
  const reached = new Set([name]);
  for (const each of reached) {
    const state = states[each];
    if (Array.isArray(state)) for (const rule of state) if (typeof rule === "string") reached.add(rule);
  }
  return reached.has(wanted);
}

function checkIncludes({ states }: Grammar, fail: Fail): void {
  const sound = new Set<string>();
  function visit(name: string, path: string[]): void {
    if (path.includes(name))
      fail(`states include one another in a cycle: ${[...path.slice(path.indexOf(name)), name].join(" > ")}`);
    if (sound.has(name)) return;
    for (const rule of states[name] as State) if (typeof rule === "string") visit(rule, [...path, name]);
    sound.add(name);
  }
  for (const name of Object.keys(states)) visit(name, []);
}

/** Throws a TypeError that names the state and the rule at fault. Returns the rules. */
export function checkGrammar(grammar: Grammar): PlacedRule[] {
  const language = `the language "${checkNames(grammar).name}"`;
  const fail = failIn(language);
  checkKeys(grammar, grammarKeys(), fail);
  const { states } = grammar;
  if (!states?.root) fail('it needs a state "root"');
  const wordCharacters = listWordCharacters(grammar.wordCharacters, fail);

  const checkStateName = (name: string, fail: Fail): unknown =>
    Object.hasOwn(states, name) || fail(`there is no state "${name}". The states are ${quoteAll(Object.keys(states))}`);

  for (const [alias, name] of Object.entries(grammar.dialects ?? {})) {
    const failHere = failIn(`${language}, dialect "${alias}"`);
    checkStateName(name, failHere);
    if (includes(states, name, "root")) failHere('its state comes before "root", and cannot include it');
  }

  const rules: PlacedRule[] = [];
  const places = new Map(Object.entries(states).map(([name, state]) => [state, `${language}, state "${name}"`]));
  for (const [state, statePlace] of places) {
    if (!Array.isArray(state as unknown)) failIn(statePlace)("a state must be an array of rules");
    // Unlike `forEach`, this also visits the hole that a doubled comma leaves.
    for (const [index, rule] of state.entries()) {
      const types = Array.isArray(rule) && typeof rule[1] === "string" && rule[1];
      const place = `${statePlace}, rule ${index + 1}${types ? ` (${types})` : ""}`;
      const failHere = failIn(place);
      if (typeof rule === "string") {
        checkStateName(rule, failHere);
        continue;
      }
      checkRule(rule, wordCharacters, failHere);
      rules.push([rule, place]);
      const push = rule[2]?.push;
      if (typeof push === "string") checkStateName(push, failHere);
      else if (push && !places.has(push)) places.set(push, `${place}, in its "push"`);
    }
  }
  checkIncludes(grammar, fail);
  return rules;
}
