import { createRegistry, type Language, type LazyLanguage, type Registry } from "@tintline/core";
import { labelOf } from "@tintline/core/internal";
import { createSyntaxSet, type Syntax } from "@tintline/languages/syntaxes";
import type { Highlighter } from "./types";

/** A module under `languages` brings those that the original's would register with it, as `tsx` brings `jsx`. */
type LanguageModule = (Language | LazyLanguage) & { brings?: Language[] };

/** What an app has registered. As in the original, all builds on Prism share one, and so do those on highlight.js. */
export interface Registered {
  /** Returns the name by which the language knows itself. */
  add(name: string, language: unknown): string;
  alias: Highlighter["alias"];
  /** The name that an alias stands for, or else the name itself. */
  resolve(name: string): string;
  /** The registered languages, and behind them those of a build. */
  before(builtIn?: Registry): Registry;
}

/** Node gives `{ default }` for the default import of a CommonJS module, and so does `require`. */
export const unwrap = (module: unknown): unknown => (module as { default?: unknown } | undefined)?.default ?? module;

export function createRegistered(): Registered {
  const grammars = createRegistry();
  const syntaxes = createSyntaxSet();
  const aliases = new Map<string, string>();
  const resolve = (name: string): string => aliases.get(labelOf(name)) ?? labelOf(name);

  return {
    resolve,
    add(name, module) {
      const language = unwrap(module) as LanguageModule | Syntax | undefined;
      if (typeof language === "function") {
        syntaxes.add(language);
        return language.displayName ?? name;
      }
      if (!language?.name) throw new TypeError(`Tintline: registerLanguage got no language for "${name}".`);
      grammars.register(...(language.brings ?? []).filter((other) => !grammars.has(other.name)), language);
      aliases.delete(language.name);
      return language.name;
    },
    alias(name: string | Record<string, string | string[]>, others: string | string[] = []) {
      for (const [target, names] of Object.entries(typeof name === "string" ? { [name]: others } : name)) {
        for (const alias of [names].flat()) aliases.set(labelOf(alias), resolve(target));
      }
    },
    before(builtIn) {
      const holderOf = (key: string): Registry | undefined => (grammars.has(key) ? grammars : builtIn);
      function get(name: string): Language | undefined {
        const key = resolve(name);
        return grammars.get(key) ?? syntaxes.get(key) ?? holderOf(key)?.get(key);
      }
      return {
        ...grammars,
        get,
        has: (name) => Boolean(get(name) ?? holderOf(resolve(name))?.has(resolve(name))),
        load: async (name) => get(name) ?? holderOf(resolve(name))?.load(resolve(name)),
      };
    },
  };
}
