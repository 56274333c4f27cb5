import type { PrismStream } from "@tintline/core";
import type { refractor } from "refractor/core";

export type PrismGrammar = Record<string, unknown>;
export type Hook = (environment: never) => void;

/** A language file of refractor's. */
export interface Syntax {
  (prism: never): void;
  displayName: string;
}

/** The parts of Prism that hold no languages and no hooks, so that instances can share them. */
interface Engine {
  Token: new (type: string, content: PrismStream, alias?: string | string[], matched?: string) => object;
  tokenize(code: string, grammar: object): PrismStream;
  util: { clone<Value>(value: Value): Value };
  languages: { DFS(root: object, visit: (this: PrismGrammar, key: string, value: unknown) => void): void };
}

/** All of Prism that its language files use. */
export interface PrismInstance extends Omit<Engine, "languages"> {
  languages: Record<string, unknown>;
  plugins: object;
  hooks: {
    all: Record<string, Hook[]>;
    add(name: string, hook: Hook): void;
    run(name: string, environment: object): void;
  };
  /** Adds a language with those it depends on. */
  register(syntax: Syntax): void;
}

function createLanguages({ util, languages: { DFS } }: Engine): PrismInstance["languages"] {
  const plain = {};
  const languages: PrismInstance["languages"] = {
    plain,
    plaintext: plain,
    text: plain,
    txt: plain,
    extend: (name: string, rules: PrismGrammar) => Object.assign(util.clone(languages[name] as PrismGrammar), rules),
    insertBefore(name: string, before: string, inserted: PrismGrammar, holder = languages) {
      const old = holder[name] as PrismGrammar | undefined;
      const grammar: PrismGrammar = {};
      for (const [type, rule] of Object.entries(old ?? {})) {
        if (type === before) Object.assign(grammar, inserted);
        if (!Object.hasOwn(inserted, type)) grammar[type] = rule;
      }
      holder[name] = grammar;
      // Aliases, and grammars that embed the old one, follow.
      DFS(languages, function (key, value) {
        if (value === old && key !== name) this[key] = grammar;
      });
      return grammar;
    },
    DFS,
  };
  return languages;
}

/**
 * A Prism with languages and hooks of its own. Prism's languages change one another as they load,
 * so on a shared instance the tokens would depend on what else is there.
 */
export function createPrism(shared: typeof refractor): PrismInstance {
  const engine = shared as unknown as Engine;
  const registered = new Set<Syntax>();
  const prism: PrismInstance = {
    Token: engine.Token,
    tokenize: engine.tokenize,
    util: { ...engine.util },
    languages: createLanguages(engine),
    plugins: {},
    hooks: {
      all: {},
      add(name, hook) {
        prism.hooks.all[name] ??= [];
        prism.hooks.all[name].push(hook);
      },
      run: (name, environment) => prism.hooks.all[name]?.forEach((hook) => hook(environment as never)),
    },
    register(syntax) {
      if (registered.has(syntax)) return;
      registered.add(syntax);
      syntax(prism as never);
    },
  };
  return prism;
}
