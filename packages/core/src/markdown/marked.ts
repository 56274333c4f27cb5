import { serialize, toHtml } from "../output/html/to-html";
import { toInlineElement } from "../output/to-inline-element";
import { decodeEntities, hasOnlyKnownEntities } from "./entities";
import { blockCode, fenceOptions, loadLanguage, type MarkdownOptions, readInlineCode } from "./fence";

interface CodeToken {
  text: string;
  lang?: string;
  /** Set by an extension that has made the text into HTML. */
  escaped?: boolean;
}

/** Fits marked's `MarkedExtension`. */
export interface MarkedExtension {
  walkTokens(token: { type: string; lang?: string; text?: string }): Promise<void> | undefined;
  renderer: { code(token: CodeToken): string | false; codespan(token: { text: string }): string | false };
}

/** The code as plain text. One that holds elements has been highlighted or marked up already, and is left alone. */
function sourceOf({ text, escaped }: CodeToken): string | undefined {
  if (escaped && (text.includes("<") || !hasOnlyKnownEntities(text))) return;
  return blockCode(escaped ? decodeEntities(text) : text);
}

/** An extension for `marked.use`. With marked's `async` option, it waits for the registry to load each block's language. */
export function markedTintline(options: MarkdownOptions = {}): MarkedExtension {
  // Unlike other parsers, marked leaves the character references in an info string as they are.
  const readFence = (info: string = "", code?: string): ReturnType<typeof fenceOptions<MarkdownOptions>> =>
    fenceOptions(decodeEntities(info), options, code);
  return {
    walkTokens({ type, lang, text = "" }) {
      const found = type === "code" ? readFence(lang) : type === "codespan" && readInlineCode(text, options);
      return found ? loadLanguage(found.language, options.languages) : undefined;
    },
    renderer: {
      code(token) {
        const code = sourceOf(token);
        const fence = readFence(token.lang, code);
        return fence && code !== undefined ? `${toHtml(code, fence)}\n` : false;
      },
      codespan({ text }) {
        const inline = readInlineCode(text, options);
        return inline ? serialize([toInlineElement(inline.code, { ...options, language: inline.language })]) : false;
      },
    },
  };
}
