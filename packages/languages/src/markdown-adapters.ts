import { groupFences, type MdastLike } from "@tintline/core/internal";
import * as adapters from "@tintline/core/markdown";
import convertCommand from "npm-to-yarn";
import { withOwnLanguages } from "./fence-languages";

export { type FenceMeta, type MarkdownOptions, parseFenceMeta, remarkFenceMeta } from "@tintline/core/markdown";

const complete = (options?: adapters.MarkdownOptions | null): adapters.MarkdownOptions => ({
  ...options,
  languages: withOwnLanguages(options?.languages),
});

/** A rehype plugin. With a registry that loads on demand, it waits for the languages of the fences. */
export const rehypeTintline: typeof adapters.rehypeTintline = (options) => adapters.rehypeTintline(complete(options));

/** An extension for marked's `use`. */
export const markedTintline: typeof adapters.markedTintline = (options) => adapters.markedTintline(complete(options));

/** A plugin for markdown-it's `use`. markdown-it cannot wait, so give it languages that are loaded. */
export const markdownItTintline: typeof adapters.markdownItTintline = (markdownIt, options) =>
  adapters.markdownItTintline(markdownIt, complete(options));

/**
 * A remark plugin that gathers fences into tabs, which `Pre` and `rehypeTintline` draw. It reads `::: code-group`,
 * neighbouring fences with `tab="…"`, and `npm2yarn` or `package-install`.
 */
export const remarkCodeGroups =
  () =>
  (tree: MdastLike): undefined =>
    groupFences(tree, convertCommand);
