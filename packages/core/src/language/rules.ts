import { splitWords } from "../words";
import type { Rule, State } from "./language";

export const innermostType = ([, types = ""]: Rule): string | undefined => splitWords([types].flat().join(" ")).pop();

export const ruleName = (rule: Rule): string | undefined => rule[2]?.name ?? innermostType(rule);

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
