import type { Token } from "../token";
import { normalizeTokens, type PrismStream } from "./normalize-tokens";

/** The part of Prism that Tintline calls. `prismjs` and refractor both have it. */
export interface PrismLike {
  languages: object;
  tokenize(code: string, grammar: never): PrismStream;
  hooks: { run(name: string, environment: never): void };
}

/** refractor has all of `PrismLike`, but its types do not say so. */
export type AnyPrism = PrismLike | { languages: object; register(syntax: never): void };

/** Tokenizes between Prism's hooks, on which languages such as PHP and the template languages depend. */
export function runPrism(prism: PrismLike, code: string, grammar: object, language: string): Token[][] {
  const environment = { code, grammar, language, tokens: [] as PrismStream };
  prism.hooks.run("before-tokenize", environment as never);
  environment.tokens = prism.tokenize(environment.code, environment.grammar as never);
  prism.hooks.run("after-tokenize", environment as never);
  return normalizeTokens(environment.tokens);
}
