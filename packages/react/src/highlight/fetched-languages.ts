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

type Seen = (languages: Languages | undefined) => Languages | undefined;

const asNow: Seen = (languages) => languages;
const asOnServer: Seen = (languages) => (languages && beforeFetching.get(languages)) ?? languages;

const subscribeToNothing = () => (): void => {};

/** What `read` finds in registries as they are now, or during hydration as the server had them. */
export function useSeen<Value>(
  read: (seen: Seen) => Value,
  subscribe: (notify: () => void) => () => void = subscribeToNothing,
): Value {
  if (isServerComponent()) return read(asNow);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is the same for every render.
  return React.useSyncExternalStore(
    subscribe,
    () => read(asNow),
    () => read(asOnServer),
  );
}

/** Where to look up the languages that the code itself names. */
export const useEmbeddableLanguages = (languages: Languages | undefined): Languages | undefined =>
  useSeen((seen) => seen(languages));
