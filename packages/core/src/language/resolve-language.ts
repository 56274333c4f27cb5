import { warnOnce } from "../warn";
import { findLanguage, normalizeName, plainText } from "./find-language";
import type { Language, Languages, Registry } from "./language";

/** The language that a `language` prop or option stands for, if it is at hand. */
export const resolveLanguage = (
  language: string | Language | undefined,
  ...sources: (Languages | undefined)[]
): Language | undefined => (language && typeof language === "object" ? language : findLanguage(language, ...sources));

/** The name in a `language-x` class: what the caller wrote, made into a single class. */
export const labelOf = (language: string | Language | undefined): string =>
  normalizeName((language as Language | undefined)?.name ?? language).replace(/\s+/g, "-") || plainText.name;

export const isPlainName = (name: string): boolean => /^(?:text|plain|plaintext|txt|none)$/.test(normalizeName(name));

function adviceOn(name: string, registry: Registry | undefined): string {
  if (registry?.has(name)) {
    return 'Await `languages.load(name)` first, or use `loadAllLanguages` from "tintline/languages/all".';
  }
  if (registry?.isComplete) return 'Check its spelling, register it in `languages`, or write "text".';
  return (
    'Import a language from "tintline/languages/<name>" and pass it as `language` or in `languages`, ' +
    'or pass `allLanguages` from "tintline/languages/all" as `languages`.'
  );
}

/** Stays quiet if the name asks for plain text. */
export function warnOfUnknownLanguage(language: string | Language | undefined, languages?: Languages): void {
  const name = normalizeName(language).slice(0, 50);
  if (isPlainName(name)) return;
  const registry = languages && "has" in languages ? languages : undefined;
  const state = registry?.has(name) ? "not loaded yet" : "unknown";
  const fault = name ? `the language ${JSON.stringify(name)} is ${state}` : "no `language` was given";
  warnOnce(`${fault}, so the code is plain. ${adviceOn(name, registry)}`);
}
