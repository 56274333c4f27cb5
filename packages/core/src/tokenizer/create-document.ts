import { plainText } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import { checkLength } from "../limits";
import { openDocument, type TokenDocument } from "./document";
import { checkLanguage } from "./tokenize";

/**
 * Makes an empty document. A change that would pass the size limit throws a RangeError and leaves it as it was.
 *
 * @param languages Where to find languages that the code names, as a Markdown fence does.
 */
export function createDocument(language: Language | undefined, languages?: Languages): TokenDocument {
  language ??= plainText;
  checkLanguage(language);
  const document = openDocument(language, languages);
  let length = 0;
  return {
    get lines() {
      return document.lines;
    },
    append(text) {
      text ??= "";
      checkLength(length + text.length);
      document.append(text);
      length += text.length;
    },
    update(code) {
      code ??= "";
      checkLength(code.length);
      document.update(code);
      length = code.length;
    },
  };
}
