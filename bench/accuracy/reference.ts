import { createHighlighter, type BundledLanguage } from "shiki";

/** A stretch of one line that VS Code's grammar gives one stack of scopes, outermost first. */
export interface ScopedText {
  line: number;
  column: number;
  text: string;
  scopes: readonly string[];
}

const SHIKI_NAMES: Record<string, string> = {
  makefile: "make",
  markup: "html",
  objectivec: "objective-c",
  protobuf: "proto",
  "shell-session": "shellsession",
};

export const shikiNameOf = (language: string): string => SHIKI_NAMES[language] ?? language;

/** Runs VS Code's grammar for a language over each text. */
export async function scopeTexts(
  language: string,
  texts: readonly string[],
  embedded: readonly BundledLanguage[] = [],
): Promise<ScopedText[][]> {
  const name = shikiNameOf(language) as BundledLanguage;
  // A highlighter of its own, since a grammar's embedded languages depend on what else is loaded.
  const shiki = await createHighlighter({ langs: [...embedded, name], themes: [] });
  const grammar = shiki.getLanguage(name);
  const scoped = texts.map((code) => {
    let stack: Parameters<typeof grammar.tokenizeLine>[1] = null;
    return code.split("\n").flatMap((text, line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(text, stack);
      stack = ruleStack;
      return tokens.map(({ startIndex, endIndex, scopes }) => ({
        line,
        column: startIndex,
        text: text.slice(startIndex, endIndex),
        scopes,
      }));
    });
  });
  shiki.dispose();
  return scoped;
}
