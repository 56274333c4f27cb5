import type { Language, Languages, Registry } from "@tintline/core";
import { findLanguage, labelOf, plainText } from "@tintline/core/internal";
import * as React from "react";
import { inDevelopment } from "./development";
import { noteFetched, useSeen } from "./fetched-languages";
import { isServerComponent, useWaitFor } from "./server-component";
import type { Bound, HighlightSettings } from "./types";

const load = (registry: Registry, name: string): Promise<void> =>
  registry.load(name).then(
    (language) => language && noteFetched(registry, language),
    (error: unknown) => console.error(`Tintline: could not load the language "${name}".`, error),
  );

const registryWith = (name: string, languages: Languages | undefined): Registry | undefined =>
  languages && "has" in languages && languages.has(name) ? languages : undefined;

/** The language to show now: plain text while it loads, or if it is unknown. */
export function useLanguage(settings: Bound<HighlightSettings>): Language {
  const { language, chosenLanguage, languages, builtInLanguages, builtInIsStandIn } = settings;
  const name = labelOf(language);
  const given = typeof language === "object" && language?.name ? language : chosenLanguage;
  const atHand = given ?? findLanguage(name, languages, builtInIsStandIn ? undefined : builtInLanguages);
  const registry = atHand ? undefined : registryWith(name, languages);
  const subscribe = React.useCallback(
    (notify: () => void) => {
      if (registry) void load(registry, name).then(notify);
      return () => {};
    },
    [registry, name],
  );
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is the same for every render.
  if (isServerComponent()) useWaitFor(registry && load(registry, name));
  const found = useSeen((seen) => given ?? findLanguage(name, seen(languages), seen(builtInLanguages)), subscribe);
  inDevelopment()?.checkLanguage(settings, (registry ?? atHand ?? found) !== undefined);
  return found ?? plainText;
}
