import type { Language, Languages, Registry } from "@tintline/core";
import { findLanguage, labelOf, plainText } from "@tintline/core/internal";
import * as React from "react";
import { inDevelopment } from "./development";
import { asOnServer, noteFetched } from "./fetched-languages";
import { isServerComponent, useWaitFor } from "./server-component";
import type { Bound, HighlightSettings } from "./types";

/** A language that is asked for by name, and the registry that has yet to load it. */
interface Wanted {
  name: string;
  registry: Registry | undefined;
}

type Find = (seen: (languages: Languages | undefined) => Languages | undefined) => Language | undefined;

const asNow = (languages: Languages | undefined): Languages | undefined => languages;

const load = (registry: Registry, name: string): Promise<Language | void> =>
  registry
    .load(name)
    .catch((error: unknown) => console.error(`Tintline: could not load the language "${name}".`, error));

function useInServerComponent(find: Find, { name, registry }: Wanted): Language | undefined {
  useWaitFor(registry && load(registry, name));
  return find(asNow);
}

function useInClientComponent(find: Find, { name, registry }: Wanted): Language | undefined {
  const subscribe = React.useCallback(
    (notify: () => void) => {
      if (registry) {
        void load(registry, name).then((language) => {
          if (!language) return;
          noteFetched(registry, language);
          notify();
        });
      }
      return () => {};
    },
    [registry, name],
  );
  return React.useSyncExternalStore(
    subscribe,
    () => find(asNow),
    () => find(asOnServer),
  );
}

const registryWith = (name: string, languages: Languages | undefined): Registry | undefined =>
  languages && "has" in languages && languages.has(name) ? languages : undefined;

/** The language to show now: plain text while it loads, or if it is unknown. */
export function useLanguage(settings: Bound<HighlightSettings>): Language {
  const { language, prismLanguage, languages, builtInLanguages, builtInIsStandIn } = settings;
  const name = labelOf(language);
  const given = typeof language === "object" && language?.name ? language : prismLanguage;
  const find: Find = (seen) => given ?? findLanguage(name, seen(languages), seen(builtInLanguages));
  const atHand = given ?? findLanguage(name, languages, builtInIsStandIn ? undefined : builtInLanguages);
  const registry = atHand ? undefined : registryWith(name, languages);
  inDevelopment()?.checkLanguage(settings, registry !== undefined || find(asNow) !== undefined);
  const useLoaded = isServerComponent() ? useInServerComponent : useInClientComponent;
  return useLoaded(find, { name, registry }) ?? plainText;
}
