import { readCorpus } from "../corpus-tools/read";

/** The corpus's JavaScript as one text, repeated to a megabyte. */
export const javascript = (() => {
  const text = (readCorpus(["javascript"]).get("javascript") ?? []).map(({ code }) => code).join("\n");
  return text.repeat(Math.ceil(1e6 / text.length)).slice(0, 1e6);
})();

export const firstLines = (count: number): string => javascript.split("\n", count).join("\n");

export interface Snippet {
  language: string;
  code: string;
}

/** What a docs page holds: the first 20 lines of five files in each of six languages. */
export const pageSnippets: Snippet[] = [...readCorpus(["tsx", "javascript", "python", "json", "yaml", "css"])].flatMap(
  ([language, files]) => files.slice(0, 5).map(({ code }) => ({ language, code: code.split("\n", 20).join("\n") })),
);
