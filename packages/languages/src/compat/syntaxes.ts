import { fromPrism, type Language } from "@tintline/core";
import { cached } from "@tintline/core/internal";
import { refractor } from "refractor/core";
import { createPrism, type Syntax } from "../prism/create-prism";

export type { Syntax };

/** Language files of refractor's, on one Prism of their own. */
export interface SyntaxSet {
  add(syntax: Syntax): void;
  /** Finds any language that the files define, those that they depend on included. */
  get(name: string): Language | undefined;
}

export function createSyntaxSet(): SyntaxSet {
  const prism = createPrism(refractor);
  const languages = new WeakMap<object, Language>();
  return {
    add(syntax) {
      try {
        prism.register(syntax);
      } catch (cause) {
        const advice = 'If it extends another language, register that first, from "refractor/<name>".';
        throw new TypeError(`Tintline: the Prism language "${syntax.displayName}" failed. ${advice}`, { cause });
      }
    },
    get(wanted) {
      // Prism keeps its helpers, which are functions, among its languages, and an empty grammar for plain text.
      const grammar = Object.hasOwn(prism.languages, wanted) ? prism.languages[wanted] : undefined;
      if (!grammar || typeof grammar !== "object" || grammar === prism.languages.plain) return undefined;
      return cached(languages, grammar, () => {
        // Prism's hooks know a language by its first name, and not by an alias.
        const name = Object.keys(prism.languages).find((each) => prism.languages[each] === grammar) as string;
        return fromPrism(grammar, { name, prism });
      });
    },
  };
}

const alone = /* @__PURE__ */ new WeakMap<Syntax, SyntaxSet>();

/** The language of one file, on a Prism that has no other. It has the same tokens as in `allLanguages`. */
export const languageOfSyntax = (syntax: Syntax): Language | undefined =>
  cached(alone, syntax, () => {
    const set = createSyntaxSet();
    set.add(syntax);
    return set;
  }).get(syntax.displayName);
