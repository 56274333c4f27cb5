import type { Language, Registry } from "@tintline/core";
import { findLanguage, labelOf, plainText, warnOfUnknownLanguage, warnOnce } from "@tintline/core/internal";
import * as React from "react";
import type { Bound, HighlightSettings } from "./types";

type Find = () => Language | undefined;

/** Languages that a component fetched. The server cannot have had them, so hydration must not use them. */
const fetchedHere = new WeakSet<Language>();

const load = (registry: Registry | undefined, name: string): Promise<Language | void> | undefined =>
  registry
    ?.load(name)
    .catch((error: unknown) => console.error(`Tintline: could not load the language "${name}".`, error));

/** `find`'s language. If there is a `registry`, it is asked to load the language first. */
function useLoaded(find: Find, name: string, registry: Registry | undefined): Language | undefined {
  const subscribe = React.useMemo(
    () => (notify: () => void) => {
      void load(registry, name)?.then((language) => language && (fetchedHere.add(language), notify()));
      return () => {};
    },
    [registry, name],
  );
  // React leaves the stateful hooks out of its build for server components. These never render again, so they wait.
  if (!(React as Partial<typeof React>).useSyncExternalStore)
    return (registry && React.use(load(registry, name) as Promise<Language>)) || find();
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is the same for every render.
  return React.useSyncExternalStore(subscribe, find, () => (fetchedHere.has(find() as Language) ? undefined : find()));
}

/** The language to show now: plain text while it loads, or if it is unknown. */
export function useLanguage(settings: Bound<HighlightSettings>): Language {
  const { language, knownLanguage, languages } = settings;
  const name = labelOf(language);
  const find: Find = () =>
    (language as Language | undefined)?.name
      ? (language as Language)
      : (knownLanguage ?? findLanguage(name, languages));
  const registry =
    !find() && (languages as Partial<Registry> | undefined)?.has?.(name) ? (languages as Registry) : undefined;
  if (process.env.NODE_ENV !== "production") {
    if (settings.prism)
      warnOnce('"tintline/lite" has no `prism` prop. Make a `language` with fromPrism from "tintline/core".');
    else if (!language || !(registry || find())) warnOfUnknownLanguage(language);
  }
  return useLoaded(find, name, registry) ?? plainText;
}
