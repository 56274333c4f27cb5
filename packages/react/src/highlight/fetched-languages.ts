// One part of a page may fetch a language before another part hydrates. The server did not have that language,
// so hydration must not see it: neither as the block's own, nor inside it, as in a Markdown fence.
import type { Language, Languages, Registry } from "@tintline/core";
import { cached } from "@tintline/core/internal";
import * as React from "react";
import { isServerComponent } from "./server-component";

interface Fetches {
  fetched: WeakSet<Language>;
  /** The registry, less what was fetched. */
  before: Registry;
}

/** By registry, because the server did have the same language wherever it was imported. */
const fetches = /* @__PURE__ */ new WeakMap<Languages, Fetches>();

function createFetches(registry: Registry): Fetches {
  const fetched = new WeakSet<Language>();
  function get(name: string): Language | undefined {
    const language = registry.get(name);
    return language && fetched.has(language) ? undefined : language;
  }
  return { fetched, before: { ...registry, get } };
}

export function noteFetched(registry: Registry, language: Language): void {
  cached(fetches, registry, () => createFetches(registry)).fetched.add(language);
}

export const asOnServer = (languages: Languages | undefined): Languages | undefined =>
  (languages && fetches.get(languages)?.before) ?? languages;

const subscribeToNothing = () => (): void => {};

/** Where to look up the languages that the code itself names. */
export function useEmbeddableLanguages(languages: Languages | undefined): Languages | undefined {
  if (isServerComponent()) return languages;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is the same for every render.
  return React.useSyncExternalStore(
    subscribeToNothing,
    () => languages,
    () => asOnServer(languages),
  );
}
