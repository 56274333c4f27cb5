import { cached } from "../cached";
import { findLanguage } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import { labelOf } from "../language/resolve-language";
import type { Plugin } from "../pipeline/plugin";
import { ansiColors } from "./ansi/ansi-colors";
import { diffSigns } from "./diff-signs";

interface Options {
  language?: string | Language;
  languages?: Languages;
  /** Where a component looks after `languages`. */
  builtInLanguages?: Languages;
  plugins?: readonly Plugin[];
}

const ANSI: Language = { name: "ansi", states: { root: [] } };
const ANSI_COLORS: Plugin = /* @__PURE__ */ ansiColors();
const NO_PLUGINS: readonly Plugin[] = [];

const lists = /* @__PURE__ */ new WeakMap<Plugin, WeakMap<readonly Plugin[], Plugin[]>>();

/** The same arguments give the same array, so a component that renders again does not run the plugins again. */
const putFirst = (plugin: Plugin, others: readonly Plugin[] = NO_PLUGINS): Plugin[] =>
  cached(
    cached(lists, plugin, () => new WeakMap()),
    Object(others) as Plugin[],
    () => [plugin].concat(others),
  );

/** The language that `diff-js` is a diff in. */
export const diffedLanguage = (name: string): string | undefined => /^diff[-_](.+)/.exec(name)?.[1];

/** Whether the caller has a language of this name, loaded or not. */
export const hasLanguage = (name: string, languages: Languages | undefined): boolean =>
  !!findLanguage(name, languages) || (!!languages && "has" in languages && languages.has(name));

/** In a block, the names `ansi` and `diff-js` each stand for a language and a plugin that runs before all others. */
export function withImpliedPlugin<Given extends Options>(options: Given): Given {
  if (typeof options.language !== "string") return options;
  const name = labelOf(options.language);
  const diffed = diffedLanguage(name);
  if (name !== ANSI.name && !diffed) return options;
  if (hasLanguage(name, options.languages) || hasLanguage(name, options.builtInLanguages)) return options;
  return { ...options, language: diffed ?? ANSI, plugins: putFirst(diffed ? diffSigns : ANSI_COLORS, options.plugins) };
}
