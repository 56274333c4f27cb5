import { FINER_TYPES } from "../finer-types";
import { splitWords } from "../words";
import type { Rule, State } from "./language";

const typesOf = ([, types = ""]: Rule): string[] => splitWords([types].flat().join(" "));

export const innermostType = (rule: Rule): string | undefined => typesOf(rule).pop();

/** The innermost type that is no refinement. */
export const mainType = (rule: Rule): string | undefined =>
  typesOf(rule).findLast((type) => !FINER_TYPES.includes(type));

/** What `extendLanguage` calls a rule. One for `keyword control-flow` answers to both. */
export function ruleNames(rule: Rule): string[] {
  const given = rule[2]?.name;
  const names = given === undefined ? [innermostType(rule), mainType(rule)] : [given];
  return [...new Set(names)].filter((name) => name !== undefined);
}

/** Every rule of these states and of those written in place within them, once each. */
export function allRules(roots: Iterable<State>): Set<Rule> {
  const states = new Set(roots);
  const rules = new Set<Rule>();
  for (const state of states) {
    for (const rule of state) {
      if (typeof rule === "string") continue;
      rules.add(rule);
      if (typeof rule[2]?.push === "object") states.add(rule[2].push);
    }
  }
  return rules;
}
