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

/** Matches a block in any of these languages, under any of their names. */
export function languageSelector(names: readonly string[], languages: Languages | undefined): string {
  const labels = names.map(normalizeName).flatMap((name) => {
    const language = findLanguage(name, languages);
    const usual = USUAL_ALIASES.map((group) => group.split(" ")).find((group) => group.includes(name));
    return [name, ...(language ? namesOf(language) : (usual ?? []))];
  });
  return `:where(${[...new Set(labels)].map((label) => `.language-${escapeName(label)}`).join()})`;
}

/** Narrows a line or a token to the languages of a `languageSelector`: those of its block, or its own if it is embedded. */
export function inLanguage(ofBlock: string, prefix: string): string {
  const embedded = `.${prefix}embedded`;
  const ofToken = `.${prefix}token${ofBlock.replaceAll(".language-", `.${prefix}language-`)}`;
  const isEmbedded = `${embedded},.${prefix}token${embedded} *`;
  return `:where(.${prefix}prism-code${ofBlock} :not(${isEmbedded}),:is(${isEmbedded}):is(${ofToken},${ofToken} *))`;
}
