import type { Options } from "tsup";

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * esbuild escapes what is not ASCII, except in regular expressions. One such character makes Node decode the whole file
 * the slow way, which adds a tenth to the import of the default entry.
 */
export const onlyAscii: NonNullable<Options["plugins"]>[number] = {
  name: "only-ascii",
  renderChunk: (code) => ({ code: code.replace(/(?<!\\)[\u0080-\uFFFF]/g, escape) }),
};
