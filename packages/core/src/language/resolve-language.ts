import { warnOnce } from "../warn";
import { findLanguage, normalizeName, plainText } from "./find-language";
import type { Language, Languages } from "./language";

/** The language that a `language` prop or option stands for, if it is at hand. */
export const resolveLanguage = (
  language: string | Language | undefined,
  ...sources: (Languages | undefined)[]
): Language | undefined => (language && typeof language === "object" ? language : findLanguage(language, ...sources));

/** The name in a `language-x` class: what the caller wrote, made into a single class. */
export const labelOf = (language: string | Language | undefined): string =>
  normalizeName((language as Language | undefined)?.name ?? language).replace(/\s+/g, "-") || plainText.name;

export const isPlainName = (name: string): boolean => /^(?:text|plain|plaintext|txt|none)$/.test(normalizeName(name));

/** Stays quiet if the name asks for plain text. */
export function warnOfUnknownLanguage(language: string | Language | undefined): void {
  const name = normalizeName(language).slice(0, 50);
  if (isPlainName(name)) return;
  warnOnce(
    `${name ? `the language ${JSON.stringify(name)} is unknown` : "no `language` was given"}, so the code is plain. ` +
      'Import a language from "tintline/languages/<name>" and pass it as `language` or in `languages`, ' +
      'or pass `allLanguages` from "tintline/languages/all" as `languages`.',
  );
}
