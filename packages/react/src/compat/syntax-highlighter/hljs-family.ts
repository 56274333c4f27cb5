import type { Language, LazyLanguage, Registry } from "@tintline/core";
import { isPlainName, splitWords, warnOnce } from "@tintline/core/internal";
import { detectLanguage } from "@tintline/languages";
import * as React from "react";
import type { Family } from "./family";
import { hljsNaming } from "./hljs-classes";
import { HLJS_ALIASES, HLJS_LANGUAGES } from "./hljs-names";
import { createRegistered, unwrap } from "./registered";

/** `detectLanguage` reads no further, so longer code is not looked at again while it streams. */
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

function createHljsFamily(): Family {
  const registered = createRegistered();
  const known = registered.before();
  const names = new Set<string>();
  const hljsNames = splitWords(HLJS_LANGUAGES);
  for (const [language, aliases] of Object.entries(HLJS_ALIASES)) registered.alias(language, aliases.split(" "));

  function registerLanguage(name: string, module: unknown): void {
    const language = unwrap(module);
    const isHljsGrammar = typeof language === "function" && !("displayName" in language);
    if (isHljsGrammar && known.has(name)) return;
    const own = registered.add(name, isHljsGrammar ? namesakeOf(registered.resolve(name)) : language);
    if (!known.has(name)) registered.alias(own, name);
    names.add(name);
  }

  function usePick(name: string, code: string, languages: Registry): string | undefined {
    const isKnown = name !== "" && languages.has(name);
    const isPlain = name !== "" && isPlainName(name);
    const isOnlyInHljs = !isPlain && (isKnown ? isMissing(languages.get(name)) : hljsNames.includes(name));
    const sample = isKnown || isPlain || isOnlyInHljs ? undefined : code.slice(0, DETECTED_LENGTH);
    const detected = React.useMemo(() => sample && detectLanguage(sample), [sample]);
    if (isOnlyInHljs) warnOnce(`only highlight.js has the language "${name}", so the code is plain.`);
    if (sample === undefined) return isKnown && !isPlain ? name : undefined;
    const candidates = detected ? [detected, ...(RELATIVES[detected] ?? [])] : [];
    return [...candidates, ...(names.size === 1 ? names : [])].find((candidate) => languages.has(candidate));
  }

  return { naming: hljsNaming, registered, registerLanguage, pick: usePick };
}

export const hljsFamily: Family = /* @__PURE__ */ createHljsFamily();
