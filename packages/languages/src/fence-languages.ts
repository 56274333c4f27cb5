import { createRegistry, type Language, type Languages, type Registry } from "@tintline/core";
import { cached, findLanguage, normalizeName } from "@tintline/core/internal";
// Only through this module does the CommonJS build share one `commonLanguages`.
import { commonLanguages } from "./index";
import { otherNames, ownGrammars } from "./own";
import { inPlaceOfStandIn } from "./exact-grammars";

function createOwnLanguages(): Registry {
  const registry = createRegistry(ownGrammars);
  for (const [language, names] of otherNames) registry.alias(language, names.split(" "));
  return registry;
}

const ownLanguages: Registry = /* @__PURE__ */ createOwnLanguages();
const completed = /* @__PURE__ */ new WeakMap<Language, Language>();

/** Alone, Markdown and MDX bring only a few languages for their fences. Here they know them all. */
const withAllEmbeds = (language: Language): Language =>
  "states" in language && ["markdown", "mdx"].includes(language.name)
    ? cached(completed, language, () => ({ ...language, embeds: [...(language.embeds ?? []), ...ownGrammars] }))
    : language;

/** The common languages come first, since users register theirs there. */
function findBuiltIn(name: string): Language | undefined {
  const found = inPlaceOfStandIn(name) ?? commonLanguages.get(name) ?? ownLanguages.get(name);
  return found && withAllEmbeds(found);
}

/** The languages for fences: the caller's, and behind them all of our own, at hand without loading. */
export function withOwnLanguages(given: Languages = []): Registry {
  const registry = "get" in given ? given : commonLanguages;
  const get: Registry["get"] = (name) => findLanguage(name, given) ?? findBuiltIn(normalizeName(name));
  return {
    ...registry,
    get,
    has: (name) => !!get(name) || registry.has(name),
    load: async (name) => get(name) ?? registry.load(name),
  };
}
