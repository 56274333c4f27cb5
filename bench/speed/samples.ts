import { readCorpus } from "../corpus-tools/read";

/** The corpus's JavaScript as one text, repeated to a megabyte. */
export const javascript = (() => {
  const text = (readCorpus(["javascript"]).get("javascript") ?? []).map(({ code }) => code).join("\n");
  return text.repeat(Math.ceil(1e6 / text.length)).slice(0, 1e6);
})();

export const firstLines = (count: number): string => javascript.split("\n", count).join("\n");
