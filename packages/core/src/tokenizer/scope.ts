import { cached } from "../cached";
import { splitWords } from "../words";

/** An interned list of types: all tokens with these types share one array, so they can be compared by identity. */
export interface Scope {
  types: string[];
  /** The types, joined; empty outside any token. */
  key: string;
  isComment: boolean;
  children: Map<string, Scope>;
  /** Every scope that descends from the same root, by key. */
  family: Map<string, Scope>;
}

export function internScope(family: Map<string, Scope>, types: string[]): Scope {
  const key = types.join(" ");
  return cached(family, key, () => ({
    types: Object.freeze(key === "" || types.at(-2) === "embedded" ? [...types, "plain"] : types) as string[],
    key,
    isComment: types.includes("comment"),
    children: new Map(),
    family,
  }));
}

/** Adds types to a scope. A repeated type moves to the end, so lists stay short however deep the nesting. */
export const nestScope = (scope: Scope, types: string): Scope =>
  scope.children.get(types) ??
  cached(scope.children, types, () =>
    internScope(
      scope.family,
      splitWords(`${scope.key} ${types}`).filter((type, index, all) => all.lastIndexOf(type) === index),
    ),
  );

/** The scope of the text of an embedded language. Only the innermost language is named. */
export function embeddedScope(outer: Scope, language: string): Scope {
  const label = `language-${language}`;
  const types = splitWords(outer.key).filter(
    (type, at, all) => type !== "embedded" && type !== label && all[at - 1] !== "embedded",
  );
  return internScope(outer.family, [...types, "embedded", label]);
}
