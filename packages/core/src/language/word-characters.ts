import type { Fail } from "./check-keys";
import { checkRegex } from "./check-regex";

/** The ASCII characters that `wordCharacters` allows in a word. */
export function listWordCharacters(wordCharacters: RegExp = /\w/, fail: Fail): string[] {
  checkRegex(wordCharacters, fail);
  if (wordCharacters.global || wordCharacters.sticky) fail('"wordCharacters" must have no g or y flag');
  if (["", " ", "\t"].some((text) => wordCharacters.test(text))) {
    fail('"wordCharacters" must match neither a blank nor the empty string');
  }
  return Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)).filter((text) =>
    wordCharacters.test(text),
  );
}

/** The first character that keeps `text` from being one word. */
export const findNonWord = (text: string, wordCharacters: readonly string[]): string | undefined =>
  [...text].find((character) => character < "\x80" && !wordCharacters.includes(character));
