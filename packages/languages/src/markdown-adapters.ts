import type { Languages, Registry } from "@tintline/core";
import { findLanguage } from "@tintline/core/internal";
import * as adapters from "@tintline/core/markdown";
import { commonLanguages } from "./index";

export { type FenceMeta, type MarkdownOptions, parseFenceMeta } from "@tintline/core/markdown";

/** Puts the common languages behind the caller's, as the components do. */
function withCommonLanguages(options?: adapters.MarkdownOptions | null): adapters.MarkdownOptions {
  const given: Languages = options?.languages ?? [];
  const languages: Registry = {
    ...("get" in given ? given : commonLanguages),
    get: (name) => findLanguage(name, given, commonLanguages),
  };
  return { ...options, languages };
}

/** A rehype plugin. With a registry that loads on demand, it waits for the languages of the fences. */
export const rehypeTintline: typeof adapters.rehypeTintline = (options) => adapters.rehypeTintline(withCommonLanguages(options));

/** An extension for marked's `use`. */
export const markedTintline: typeof adapters.markedTintline = (options) => adapters.markedTintline(withCommonLanguages(options));

/** A plugin for markdown-it's `use`. markdown-it cannot wait, so load languages before rendering. */
export const markdownItTintline: typeof adapters.markdownItTintline = (markdownIt, options) =>
  adapters.markdownItTintline(markdownIt, withCommonLanguages(options));
