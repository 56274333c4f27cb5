import { inDialect } from "./dialect";
import type { Grammar, Language, Languages } from "./language";

export const plainText: Grammar = { name: "text", states: { root: [] } };

export const normalizeName = (name: unknown): string =>
  `${(name as string | undefined) ?? ""}`.trim().toLowerCase().replace(/^\./, "");

export const namesOf = (language: Pick<Language, "name" | "aliases">): string[] => [
  language.name,
  ...(language.aliases ?? []),
];

/** Looks in each source in turn. Within an array the later language wins, as in a registry. */
export function findLanguage(name: unknown, ...sources: (Languages | undefined)[]): Language | undefined {
  const key = normalizeName(name);
  for (const source of sources) {
    const found =
      source && ("get" in source ? source.get(key) : source.filter((each) => namesOf(each).includes(key)).pop());
    if (found) return inDialect(found, key);
  }
}
