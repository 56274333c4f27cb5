import { plainText } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import type { Line, Token } from "../token";
import { createReader } from "../tokenizer/document";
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
export function createPipeline(): Pipeline {
  let tokenize: (code: string) => Token[][];
  let readerKey: unknown[] = [];

  return (code, language = plainText, languages, plugins) => {
    // An array of languages is often written in place, so it is compared by its members.
    const key = [language, languages].flat();
    if (key.length !== readerKey.length || key.some((part, index) => part !== readerKey[index])) {
      tokenize = createReader(language, languages);
      readerKey = key;
    }
    const runner = plugins?.[0]?.runner;
    return runner ? runner.lines(code, plugins, { language, languages }, tokenize) : tokenize(code);
  };
}
