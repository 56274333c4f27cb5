import { normalizeName } from "./find-language";
import type { Language } from "./language";

type Names = Pick<Language, "name" | "aliases">;

const isName = (name: unknown): boolean => typeof name === "string" && normalizeName(name) !== "";

/** The name and aliases in the form in which they are looked up. */
export function checkNames(given: Names): Names {
  if (!isName(given?.name)) throw new TypeError("Tintline: a language needs a name.");
  const name = normalizeName(given.name);
  const { aliases } = given;
  if (aliases === undefined) return { name };
  if (!Array.isArray(aliases) || !aliases.every(isName)) {
    throw new TypeError(`Tintline: the aliases of the language "${name}" must be an array of names.`);
  }
  return { name, aliases: aliases.map(normalizeName) };
}
