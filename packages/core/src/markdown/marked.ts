import { toHtml } from "../output/to-html";
import { fenceOptions, loadLanguage, type MarkdownOptions } from "./fence";

/** Fits marked's `MarkedExtension`. */
export interface MarkedExtension {
  walkTokens(token: { type: string; lang?: string }): Promise<void> | undefined;
  renderer: { code(token: { text: string; lang?: string }): string | false };
}

/** An extension for `marked.use`. With marked's `async` option, it waits for the registry to load each block's language. */
export const markedTintline = (options: MarkdownOptions = {}): MarkedExtension => ({
  walkTokens({ type, lang = "" }) {
    const fence = type === "code" ? fenceOptions(lang, options) : undefined;
    return fence && loadLanguage(fence);
  },
  renderer: {
    code({ text, lang = "" }) {
      const fence = fenceOptions(lang, options);
      return fence ? `${toHtml(text, fence)}\n` : false;
    },
  },
});
