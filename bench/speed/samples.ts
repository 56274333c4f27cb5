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

const pageFiles = [...readCorpus(["tsx", "javascript", "python", "json", "yaml", "css"])];

/** What a docs page holds: the first 20 lines of five files in each of six languages. */
export const pageSnippets: Snippet[] = pageFiles.flatMap(([language, files]) =>
  files.slice(0, 5).map(({ code }) => ({ language, code: code.split("\n", 20).join("\n") })),
);

/** What a long chat holds: 200 blocks of 40 lines, in the same languages by turns. */
export function chatSnippets(): Snippet[] {
  const linesOf = pageFiles.map(([language, files]) => ({
    language,
    lines: files.flatMap(({ code }) => code.split("\n")),
  }));
  return Array.from({ length: 200 }, (_, index) => {
    const { language, lines } = linesOf[index % linesOf.length] as (typeof linesOf)[number];
    const first = (Math.floor(index / linesOf.length) * 40) % (lines.length - 40);
    return { language, code: lines.slice(first, first + 40).join("\n") };
  });
}
