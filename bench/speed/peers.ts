import { normalizeLanguage, tokenize as tanstackTokenize } from "@tanstack/highlight";
import hljs from "highlight.js";
import * as editorPrism from "prism-code-editor/prism";
import { type BundledLanguage, createHighlighter } from "shiki";
import { parse } from "sugar-high/core";
import { shikiNameOf } from "../accuracy/reference";
import { prismTokenizer } from "../accuracy/tokenizers";

export type Tokenize = (code: string) => unknown;

/** Gives a peer's tokenizer for a language, if it has one. */
type Peer = (language: string) => Promise<Tokenize | undefined>;

const SUGAR_NAMES: Record<string, string> = {
  bash: "shell",
  docker: "dockerfile",
  jsx: "javascript",
  markup: "html",
  tsx: "typescript",
};
const OTHER_NAMES: Record<string, string> = { docker: "dockerfile", markup: "html", objectivec: "objective-c" };

/** Peers have one module for each of their languages. */
const importIfThere = (specifier: string): Promise<object | undefined> =>
  (import(specifier) as Promise<object>).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ERR_MODULE_NOT_FOUND") return undefined;
    throw error;
  });

export const shiki = await createHighlighter({ themes: ["dark-plus"], langs: [] });

export const PEERS: Record<string, Peer> = {
  Prism: async (language) => prismTokenizer(language),

  async "prism-code-editor"(language) {
    await importIfThere(`prism-code-editor/prism/languages/${language}`);
    const grammar = editorPrism.languages[language];
    return grammar && ((code) => editorPrism.tokenizeText(code, grammar));
  },

  async "sugar-high"(language) {
    const preset = await importIfThere(`sugar-high/lang/${SUGAR_NAMES[language] ?? language}`);
    return preset && ((code) => parse(code, preset));
  },

  async "@tanstack/highlight"(language) {
    const lang = normalizeLanguage(OTHER_NAMES[language] ?? language);
    return lang === "plaintext" ? undefined : (code) => tanstackTokenize(code, { lang });
  },

  // It has no way to stop at tokens, so this includes writing HTML.
  "highlight.js": async (name) => {
    const language = OTHER_NAMES[name] ?? name;
    return hljs.getLanguage(language) && ((code) => hljs.highlight(code, { language }));
  },
};

export async function shikiTokenizer(language: string): Promise<Tokenize> {
  const lang = shikiNameOf(language) as BundledLanguage;
  await shiki.loadLanguage(lang);
  return (code) => shiki.codeToTokensBase(code, { lang, theme: "dark-plus" });
}
