import { plainText } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import type { Line, Token } from "../token";
import { openDocument, type ResumeLine, type TokenDocument } from "../tokenizer/document";
import type { Plugin } from "./plugin";

export type Pipeline = (
  code: string,
  language?: Language,
  languages?: Languages,
  plugins?: readonly Plugin[],
) => Line[];

/**
 * The one way from code to finished lines, for every output. Called again, a pipeline tokenizes only what changed,
 * and a line that comes out equal keeps its identity.
 */
export function createPipeline(resumeLine?: ResumeLine): Pipeline {
  let document: TokenDocument;
  let documentKey: unknown[] = [];
  const tokenize = (code: string): Token[][] => {
    document.update(code);
    return document.lines;
  };

  return (code, language = plainText, languages, plugins) => {
    // An array of languages is often written in place, so it is compared by its members.
    const key = [language, languages].flat();
    if (key.length !== documentKey.length || key.some((part, index) => part !== documentKey[index])) {
      document = openDocument(language, languages, resumeLine);
      documentKey = key;
    }
    const runner = plugins?.[0]?.runner;
    return runner ? runner.lines(code, plugins, { language, languages }, tokenize) : tokenize(code);
  };
}
