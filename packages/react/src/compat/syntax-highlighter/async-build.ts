import { splitWords } from "@tintline/core/internal";
import { allLanguages } from "@tintline/languages/all";
import { createBuild, type Family } from "./family";
import type { AsyncHighlighter } from "./types";

/** A build that fetches each language when a block first needs it. `unknownLabel` is for a block with no language. */
export function createAsyncBuild(family: Family, supported: string, unknownLabel?: string): AsyncHighlighter {
  const [component, languages] = createBuild(family, {
    builtIn: allLanguages,
    // A detected language stays out of the class, since a browser learns it later than a server.
    refine: ({ language, isFetched }) => ({ language, label: language && !isFetched ? undefined : unknownLabel }),
  });
  return Object.assign(component, {
    supportedLanguages: splitWords(supported),
    // The original fetches its tokenizer here. Ours comes with the component.
    preload: async () => {},
    async loadLanguage(name: string) {
      if (!(await languages.load(name))) throw new Error(`Tintline: the language "${name}" is unknown.`);
    },
    isSupportedLanguage: (name: string) => languages.has(String(name)),
    isRegistered: (name: string) => languages.get(String(name)) !== undefined,
  });
}
