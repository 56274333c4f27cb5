import type { Language, LazyLanguage, Registry } from "@tintline/core";
import { isPlainName, splitWords, warnOnce } from "@tintline/core/internal";
import * as React from "react";
import type { Family, Picked } from "./family";
import { hljsNaming } from "./hljs-classes";
import { HLJS_ALIASES, HLJS_LANGUAGES } from "./hljs-names";
import { createRegistered, type Registered, unwrap } from "./registered";
import type { Detect } from "./use-detection";

/** Detection reads no further, so longer code is not looked at again while it streams. */
const DETECTED_LENGTH = 16_000;

/** What reads a detected language well enough, in a light build that lacks it. */
const RELATIVES: Record<string, string[]> = {
  c: ["cpp"],
  cpp: ["c"],
  javascript: ["typescript"],
  scss: ["css"],
  tsx: ["javascript"],
  typescript: ["javascript"],
};

/** Stands for a language that only highlight.js has. The modules under `languages/hljs` have the same form. */
const missingLanguage = (name: string): Language => ({ name, states: { root: [] } });

const isMissing = (language: Language | undefined): boolean =>
  language !== undefined && "states" in language && Object.values(language.states).flat().length === 0;

/** A grammar function of highlight.js's own cannot run here, so the language of that name is fetched instead. */
const namesakeOf = (name: string): LazyLanguage => ({
  name,
  async load() {
    const { allLanguages } = await import("@tintline/languages/all");
    return (await allLanguages.load(name)) ?? missingLanguage(name);
  },
});

function createWithAliases(): Registered {
  const created = createRegistered();
  for (const [language, aliases] of Object.entries(HLJS_ALIASES)) created.alias(language, aliases.split(" "));
  return created;
}

const registered = /* @__PURE__ */ createWithAliases();
const registeredNames = /* @__PURE__ */ new Set<string>();
const hljsNames = /* @__PURE__ */ splitWords(HLJS_LANGUAGES);

function registerLanguage(name: string, module: unknown): void {
  const known = registered.before();
  const language = unwrap(module);
  const isHljsGrammar = typeof language === "function" && !("displayName" in language);
  if (isHljsGrammar && known.has(name)) return;
  const own = registered.add(name, isHljsGrammar ? namesakeOf(registered.resolve(name)) : language);
  if (!known.has(name)) registered.alias(own, name);
  registeredNames.add(name);
}

/** The name that a block gives, `undefined` for plain text, or `null` if the language is to be detected. */
function readName(name: string, languages: Registry): string | undefined | null {
  if (name === "") return null;
  if (isPlainName(name)) return undefined;
  const isKnown = languages.has(name);
  const isOnlyInHljs = isKnown ? isMissing(languages.get(name)) : hljsNames.includes(name);
  if (!isOnlyInHljs) return isKnown ? name : null;
  warnOnce(`only highlight.js has the language "${name}", so the code is plain.`);
  return undefined;
}

function nearestTo(detected: string | undefined, languages: Registry): string | undefined {
  const candidates = detected ? [detected, ...(RELATIVES[detected] ?? [])] : [];
  const onlyOne = registeredNames.size === 1 ? registeredNames : [];
  return [...candidates, ...onlyOne].find((candidate) => languages.has(candidate));
}

/** The builds differ only in where they get detection from. */
export function createHljsFamily(useDetection: (isNeeded: boolean) => Detect | undefined): Family {
  function usePick(given: string, code: string, languages: Registry): Picked {
    const name = readName(given, languages);
    const detect = useDetection(name === null);
    const sample = name === null ? code.slice(0, DETECTED_LENGTH) : "";
    const detected = React.useMemo(() => (sample ? detect?.(sample) : undefined), [detect, sample]);
    if (name !== null) return { language: name };
    return { language: detect && nearestTo(detected, languages), isFetched: true, isLoading: !detect };
  }
  return { naming: hljsNaming, registered, registerLanguage, pick: usePick };
}
