import type { Language } from "@tintline/core";
import { cached, type AnyPrism, type PrismLike, runPrism } from "@tintline/core/internal";

const languages = /* @__PURE__ */ new WeakMap<AnyPrism, WeakMap<object, Map<string, Language>>>();

/** The language that the caller's own Prism has under this name. The same grammar always gives the same language. */
export function languageOfPrism(prism: AnyPrism | undefined, name: string): Language | undefined {
  if (!prism || !Object.hasOwn(prism.languages, name)) return undefined;
  const grammar = (prism.languages as Record<string, unknown>)[name];
  // Prism keeps its helpers, which are functions, among its languages.
  if (!grammar || typeof grammar !== "object") return undefined;
  const byGrammar = cached(languages, prism, () => new WeakMap());
  const byName = cached(byGrammar, grammar, () => new Map());
  return cached(byName, name, () => ({ name, tokenize: (code) => runPrism(prism as PrismLike, code, grammar, name) }));
}
