import { cached } from "../cached";
import type { Grammar, Language } from "./language";

const made = /* @__PURE__ */ new WeakMap<Grammar, Map<string, Grammar>>();

/** The language as this alias means it. A dialect keeps the language's name, so themes and classes treat both alike. */
export function inDialect(language: Language, alias: string): Language {
  const { dialects, states } = language as Grammar;
  if (!dialects || !Object.hasOwn(dialects, alias)) return language;
  const state = dialects[alias] as string;
  const byState = cached(made, language as Grammar, () => new Map());
  return cached(byState, state, () => ({
    ...language,
    dialects: undefined,
    states: { ...states, root: [state, ...states.root] },
  }));
}
