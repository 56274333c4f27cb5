import { splitWords } from "../words";
import type { Rule, State } from "./language";

/** Types that only refine the one before them, as in `keyword control-flow`. */
const FINER_TYPES =
  "control-flow module storage modifier primitive this null word-operator assignment logical arrow type-mark " +
  "bracket accessor quote docstring placeholder prefix-letter doc-tag char-class quantifier anchor group regex-flags " +
  "definition method builtin-name inherited " +
  "option header old-file new-file call key-mark mixin parameter receiver";

const typesOf = ([, types = ""]: Rule): string[] => splitWords([types].flat().join(" "));

export const innermostType = (rule: Rule): string | undefined => typesOf(rule).pop();

/** The innermost type that is no refinement. */
export function mainType(rule: Rule): string | undefined {
  const finer = splitWords(FINER_TYPES);
  return typesOf(rule).findLast((type) => !finer.includes(type));
}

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
