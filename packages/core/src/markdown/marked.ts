import { toHtml } from "../output/html/to-html";
import { withoutFinalBreak } from "../token";
import { fenceOptions, loadLanguage, type MarkdownOptions } from "./fence";

/** Fits marked's `MarkedExtension`. */
export interface MarkedExtension {
  walkTokens(token: { type: string; lang?: string }): Promise<void> | undefined;
  renderer: { code(token: { text: string; lang?: string; codeBlockStyle?: string }): string | false };
}

/** An extension for `marked.use`. With marked's `async` option, it waits for the registry to load each block's language. */
export const markedTintline = (options: MarkdownOptions = {}): MarkedExtension => ({
  walkTokens({ type, lang = "" }) {
    const fence = type === "code" ? fenceOptions(lang, options) : undefined;
    return fence && loadLanguage(fence);
  },
  renderer: {
    code({ text, lang = "", codeBlockStyle }) {
      const fence = fenceOptions(lang, options);
      // marked takes the final break off a fence, but not always off indented code.
      const code = codeBlockStyle === "indented" ? withoutFinalBreak(text) : text;
      return fence ? `${toHtml(code, fence)}\n` : false;
    },
  },
});
