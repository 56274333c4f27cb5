import { equal } from "../equal";
import { plainText } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import { createDocument, type TokenDocument } from "../tokenizer/create-document";
import { emptyLine, type Line, type Token } from "../token";
import { mergeProperties } from "./merge-properties";
import type { Plugin, PluginContext } from "./plugin";

export type Pipeline = (
  code: string,
  language?: Language,
  languages?: Languages,
  plugins?: readonly Plugin[],
) => Line[];

/** Runs the plugins' line hooks on one line. `undefined` means that the line is dropped. */
export function applyLinePlugins(
  source: Token[],
  number: number,
  plugins: readonly Plugin[],
  context: PluginContext,
): Line | undefined {
  const given: readonly Token[] = source[0]?.empty ? [] : source;
  let tokens: readonly Token[] | null = given;
  let own: Pick<Line, "types" | "properties"> | undefined;
  for (const plugin of plugins) {
    if (plugin.tokens) tokens = plugin.tokens(tokens, number, context);
    if (!tokens) return;
    const added = plugin.lineProps?.(tokens, number, context);
    if (added) {
      const { types = [], ...properties } = added;
      own = {
        types: [...(own?.types ?? []), ...types],
        properties: mergeProperties(own?.properties ?? {}, properties),
      };
    }
  }
  if (tokens === given && !own) return source;
  const kept = tokens.filter((token) => token.content);
  return Object.assign(kept.length ? kept : emptyLine(), own);
}

/**
 * The one way from code to finished lines, for every output. Called again, a pipeline tokenizes only what changed,
 * and a line that comes out equal keeps its identity.
 */
export function createPipeline(): Pipeline {
  const finished = new WeakMap<Token[], Line>();
  let document: TokenDocument | undefined;
  let documentKey: unknown[] = [];

  return (code, language = plainText, languages, plugins = []) => {
    // An array of languages is often written in place, so it is compared by its members.
    const key = [language, languages].flat();
    if (!document || key.length !== documentKey.length || key.some((part, index) => part !== documentKey[index])) {
      document = createDocument(language, languages);
      documentKey = key;
    }
    const context: PluginContext = { language };
    document.update(plugins.reduce((text, plugin) => plugin.code?.(text, context) ?? text, code ?? ""));
    if (!plugins.length) return document.lines;

    return document.lines.flatMap((source, index) => {
      const line = applyLinePlugins(source, index + 1, plugins, context);
      if (!line) return [];
      if (!equal(finished.get(source), line)) finished.set(source, line);
      return [finished.get(source) as Line];
    });
  };
}
