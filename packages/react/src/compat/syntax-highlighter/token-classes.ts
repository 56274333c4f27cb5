import { cached } from "@tintline/core/internal";

/** The classes for a token's types. Equal classes are the same array. */
export type ClassesOf = (types: readonly string[]) => readonly string[];

export const NO_CLASSES: readonly string[] = [];

/** What the builds on Prism, or those on highlight.js, call things. */
export interface Naming {
  /** The class of `PreTag` without inline styles. */
  blockClass: string;
  /** The same function for the same language. */
  classesIn(language: string): ClassesOf;
}

/**
 * Where the original names a token otherwise: under a list of languages, or `*` for all, from types that a token has
 * together to the classes that take their place. The first row that matches takes the types.
 */
export type Renamings = Record<string, Record<string, string>>;

/** `classesOfType` is for the types that no row takes. */
export function rename(
  types: readonly string[],
  language: string,
  renamings: Renamings,
  classesOfType: (type: string) => string,
): string[] {
  const left = [...types];
  const classes = types.map(classesOfType);
  for (const [languages, rows] of Object.entries(renamings)) {
    if (languages !== "*" && !languages.split(" ").includes(language)) continue;
    for (const [from, to] of Object.entries(rows)) {
      const places = from.split(" ").map((type) => left.indexOf(type));
      if (places.includes(-1)) continue;
      for (const place of places) left[place] = classes[place] = "";
      classes[Math.max(...places)] = to;
    }
  }
  return [...new Set(classes.join(" ").split(" ").filter(Boolean))];
}

/** Prism's grammars can nest without end, so the cache has a limit. */
const MOST_CACHED = 2000;

type Translate = (types: readonly string[], language: string) => string[];

function remember(translate: Translate, language: string): ClassesOf {
  const byIdentity = new WeakMap<readonly string[], readonly string[]>();
  const byTypes = new Map<string, readonly string[]>();
  const byClasses = new Map<string, readonly string[]>();
  function translateOnce(types: readonly string[]): readonly string[] {
    const embedded = types.findLast((type) => type.startsWith("language-"))?.slice("language-".length);
    const classes = translate(types, embedded ?? language);
    return classes.length > 0 ? cached(byClasses, classes.join(" "), () => classes) : NO_CLASSES;
  }
  function find(types: readonly string[]): readonly string[] {
    if (byTypes.size > MOST_CACHED) for (const map of [byTypes, byClasses]) map.clear();
    const classes = cached(byTypes, types.join(" "), () => translateOnce(types));
    byIdentity.set(types, classes);
    return classes;
  }
  return (types) => byIdentity.get(types) ?? find(types);
}

export function createNaming(blockClass: string, translate: Translate): Naming {
  const byLanguage = new Map<string, ClassesOf>();
  return { blockClass, classesIn: (language) => cached(byLanguage, language, () => remember(translate, language)) };
}
