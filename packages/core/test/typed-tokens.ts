import { tokenize } from "@tintline/core";

/** The tokens that are not plain, each as its text and then its types. */
export const typedTokens = (code, language) =>
  tokenize(code, language)
    .flat()
    .filter(({ types }) => types[0] !== "plain")
    .map(({ content, types }) => `${content} ${types.join(".")}`);
