import { findLanguage, namesOf, normalizeName } from "../language/find-language";
import type { Languages } from "../language/language";

/** The names that themes most often limit a rule to, for when no languages are given to look aliases up in. */
const USUAL_ALIASES = [
  "markup html htm",
  "javascript js mjs cjs",
  "typescript ts mts cts",
  "json jsonc json5",
  "markdown md",
  "mdx mdx-js",
  "python py",
  "bash sh shell zsh",
  "yaml yml",
  "cpp c++",
  "csharp cs c#",
  "docker dockerfile",
  "go golang",
  "kotlin kt",
  "powershell ps1",
  "ruby rb",
  "rust rs",
  "shell-session console",
  "xml svg",
];

/** Makes text fit to stand in a class selector or in a quoted string. */
export const escapeName = (name: string): string =>
  name.replace(/^-?\d|^-$|[^\w-]/gu, (text) =>
    [...text].map((character) => `\\${character.codePointAt(0)?.toString(16)} `).join(""),
  );

/** Every name under which a block may be in one of these languages. */
export function labelsOf(names: readonly string[], languages: Languages | undefined): string[] {
  const labels = names.map(normalizeName).flatMap((name) => {
    const language = findLanguage(name, languages);
    const usual = USUAL_ALIASES.map((group) => group.split(" ")).find((group) => group.includes(name));
    return [name, ...(language ? namesOf(language) : (usual ?? []))];
  });
  return [...new Set(labels)];
}

export const languageClasses = (labels: readonly string[], prefix: string = ""): string[] =>
  labels.map((label) => `.${prefix}language-${escapeName(label)}`);

/** Matches a block under any of these names, and adds no specificity. */
export const languageSelector = (labels: readonly string[]): string => `:where(${languageClasses(labels).join()})`;

export const anyOf = (selectors: readonly string[]): string =>
  selectors.length === 1 ? selectors.join() : `:is(${selectors.join()})`;
