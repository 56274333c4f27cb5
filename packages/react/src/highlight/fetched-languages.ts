// One part of a page may fetch a language before another part hydrates. The server did not have that language,
// so hydration must not see it: neither as the block's own, nor inside it, as in a Markdown fence.
import type { Language, Languages, Registry } from "@tintline/core";
import * as React from "react";
import { isServerComponent } from "./server-component";

/** Each registry, less what was fetched. By registry, because the server did have a language wherever it was imported. */
const beforeFetching = /* @__PURE__ */ new WeakMap<Languages, Registry>();

export function noteFetched(registry: Registry, language: Language): void {
  const before = beforeFetching.get(registry) ?? registry;
  const get = (name: string): Language | undefined => (registry.get(name) === language ? undefined : before.get(name));
  beforeFetching.set(registry, { ...registry, get });
}

export const asOnServer = (languages: Languages | undefined): Languages | undefined =>
  (languages && beforeFetching.get(languages)) ?? languages;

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
