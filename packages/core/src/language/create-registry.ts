import { cached } from "../cached";
import { inDialect } from "./dialect";
import { namesOf, normalizeName } from "./find-language";
import type { Language, LazyLanguage, Registry } from "./language";

/** Makes a registry of its own: what is registered in it reaches no other. */
export function createRegistry(languages: readonly (Language | LazyLanguage)[] = []): Registry {
  const entries = new Map<string, Language | LazyLanguage>();
  const aliases = new Map<string, string>();
  const loading = new Map<LazyLanguage, Promise<Language>>();
  const find = (name: string): Language | LazyLanguage | undefined =>
    entries.get(aliases.get(normalizeName(name)) as string);

  async function fetch(lazy: LazyLanguage): Promise<Language> {
    const loaded = await lazy.load();
    const language = "default" in loaded ? loaded.default : loaded;
    const name = normalizeName(lazy.name);
    // Another language may have been registered under the name meanwhile.
    if (entries.get(name) === lazy) entries.set(name, language);
    return language;
  }

  const registry: Registry = {
    get(name) {
      const entry = find(name);
      return !entry || "load" in entry ? undefined : inDialect(entry, normalizeName(name));
    },
    has: (name) => !!find(name),
    list: () => [...entries.keys()].sort(),
    register(...added) {
      for (const language of added) {
        const name = normalizeName(language?.name);
        if (!name) throw new TypeError("Tintline: a language needs a name.");
        entries.set(name, language);
        for (const alias of namesOf(language)) aliases.set(normalizeName(alias), name);
      }
    },
    alias(name, others) {
      const target = aliases.get(normalizeName(name));
      if (!target) throw new TypeError(`Tintline: cannot alias the unknown language "${name}".`);
      for (const alias of [others].flat()) aliases.set(normalizeName(alias), target);
    },
    async load(name) {
      const entry = find(name);
      if (!entry || !("load" in entry)) return registry.get(name);
      const language = await cached(loading, entry, () => fetch(entry).finally(() => loading.delete(entry)));
      return inDialect(language, normalizeName(name));
    },
  };
  registry.register(...languages);
  return registry;
}
