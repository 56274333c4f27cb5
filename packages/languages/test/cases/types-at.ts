import { tokenize } from "@tintline/core";

/**
 * The types of the `nth` occurrence of `text` in the code, joined by blanks. If its characters differ in types,
 * all their lists are given, with ` | ` between them. Blanks do not count.
 */
export function typesAt(language, code, text, nth = 0) {
  const byOffset = tokenize(code, language).flatMap((line) => [
    ...line.flatMap(({ types, content, empty }) => (empty ? [] : Array(content.length).fill(types.join(" ")))),
    "",
  ]);
  let start = -1;
  for (let found = 0; found <= nth; found++) {
    start = code.indexOf(text, start + 1);
    if (start < 0) throw new Error(`The code has no occurrence ${nth} of ${JSON.stringify(text)}.`);
  }
  return [...new Set(byOffset.slice(start, start + text.length).filter((_, at) => text[at].trim()))].join(" | ");
}
