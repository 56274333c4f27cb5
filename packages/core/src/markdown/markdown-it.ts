import { toHtml } from "../output/html/to-html";
import { withoutFinalBreak } from "../token";
import { fenceOptions, type MarkdownOptions } from "./fence";

type RenderRule = (tokens: readonly { info: string; content: string }[], index: number, ...rest: unknown[]) => string;

/** As much of a markdown-it instance as is used here. */
export interface MarkdownItLike {
  renderer: { rules: object };
  utils: { unescapeAll(text: string): string };
}

/** A plugin for markdown-it's `use`. markdown-it cannot wait, so load languages before rendering. */
export function markdownItTintline(markdownIt: MarkdownItLike, options: MarkdownOptions = {}): void {
  const rules = markdownIt.renderer.rules as Record<string, RenderRule>;
  for (const name of ["fence", "code_block"]) {
    const previous = rules[name] as RenderRule;
    rules[name] = (tokens, index, ...rest) => {
      const { info = "", content = "" } = tokens[index] ?? {};
      const fence = fenceOptions(markdownIt.utils.unescapeAll(info), options);
      return fence ? `${toHtml(withoutFinalBreak(content), fence)}\n` : previous(tokens, index, ...rest);
    };
  }
}
