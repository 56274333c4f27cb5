import { createRegistry, type Grammar, type Language, type Languages, type Registry } from "@tintline/core";
import { findLanguage } from "@tintline/core/internal";
import { commonLanguages } from "./common";
import { otherNames, ownGrammars } from "./own";

function createOwnLanguages(): Registry {
  // Alone, Markdown and MDX bring only a few languages for their fences. Here they know them all.
  const embeds: Grammar[] = [];
  embeds.push(...ownGrammars.map((grammar) => (["markdown", "mdx"].includes(grammar.name) ? { ...grammar, embeds } : grammar)));
  const registry = createRegistry(embeds);
  for (const [language, names] of otherNames) registry.alias(language, names.split(" "));
  return registry;
}

const ownLanguages: Registry = /* @__PURE__ */ createOwnLanguages();

const statesOf = (language: Language | undefined): object | undefined => (language && "states" in language ? language.states : undefined);

/** What was registered among the common languages wins. But there `console` is only Bash and `mdx` only Markdown, and here they are more. */
function findBuiltIn(name: string): Language | undefined {
  const common = commonLanguages.get(name);
  const isRegistered = common && ("tokenize" in common || statesOf(common) !== statesOf(ownLanguages.get(common.name)));
  return isRegistered ? common : (ownLanguages.get(name) ?? common);
}

/** The languages for fences: the caller's, and behind them all of our own, at hand without loading. */
export function withOwnLanguages(given: Languages = []): Registry {
  const registry = "get" in given ? given : commonLanguages;
  const get: Registry["get"] = (name) => findLanguage(name, given) ?? findBuiltIn(name);
  return {
    ...registry,
    get,
    has: (name) => !!get(name) || registry.has(name),
    load: async (name) => get(name) ?? registry.load(name),
  };
}
