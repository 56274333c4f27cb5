import type { Language, Registry } from "@tintline/core";
import { labelOf, plainText, resolveLanguage, runPrism, warnOfUnknownLanguage } from "@tintline/core/internal";
import * as React from "react";
import type { BuiltIns, HighlightSettings } from "./types";

type Find = () => Language | undefined;

/** Languages that a component fetched. The server cannot have had them, so hydration must not use them. */
const fetchedHere = new WeakSet<Language>();

const load = (registry: Registry, name: string): Promise<Language | void> =>
  registry
    .load(name)
    .catch((error: unknown) => console.error(`Tintline: could not load the language "${name}".`, error));

function useInClient(find: Find, name: string, registry?: Registry): Language | undefined {
  const subscribe = React.useCallback(
    (notify: () => void) => {
      if (registry) {
        void load(registry, name).then((language) => {
          if (language) fetchedHere.add(language);
          notify();
        });
      }
      return () => {};
    },
    [registry, name],
  );
  return React.useSyncExternalStore(subscribe, find, () => (fetchedHere.has(find() as Language) ? undefined : find()));
}

/** A server component has no state and never renders again, so it waits for the language. */
function useInServerComponent(find: Find, name: string, registry?: Registry): Language | undefined {
  return (registry && React.use(load(registry, name))) || find();
}

// React leaves the stateful hooks out of its build for server components.
const useLoaded = (React as Partial<typeof React>).useSyncExternalStore ? useInClient : useInServerComponent;

/** The language to show now: plain text while it loads, or if it is unknown. */
export function useLanguage({ language, languages, prism }: HighlightSettings<string>, builtIns: BuiltIns): Language {
  const name = labelOf(language);
  const grammar = typeof language === "string" && (prism?.languages as Record<string, object> | undefined)?.[name];
  const fromPrism = React.useMemo(
    (): Language | undefined =>
      // `constructor` and Prism's own helpers are functions.
      prism && typeof grammar === "object"
        ? { name, tokenize: (code) => runPrism(prism, code, grammar, name) }
        : undefined,
    [prism, grammar, name],
  );
  const given = fromPrism ?? (typeof language === "object" ? language : undefined);
  const lookUp: Find = () => resolveLanguage(name, languages, builtIns.languages);
  const registry =
    given || lookUp()
      ? undefined
      : ([languages, builtIns.languages] as (Partial<Registry> | undefined)[]).find((source) => source?.has?.(name));
  const loaded = useLoaded(lookUp, name, registry as Registry | undefined);
  if (process.env.NODE_ENV !== "production" && !given && !registry && !(language && lookUp()))
    warnOfUnknownLanguage(language);
  return given ?? loaded ?? plainText;
}
