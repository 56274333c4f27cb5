import { tokenize, type Language } from "@tintline/core";
import { existsSync } from "node:fs";
import { normalizeTokens } from "prism-react-renderer";
import { refractor } from "refractor/all";

export type Tokenizer = (
  code: string,
) => readonly (readonly { types: readonly string[]; content: string; empty?: boolean }[])[];

/** Tintline's own grammar for a language, from source. */
export async function ownTokenizer(name: string): Promise<Tokenizer | undefined> {
  const file = new URL(`../../packages/languages/src/grammars/${name}.ts`, import.meta.url);
  if (!existsSync(file)) return undefined;
  const { default: language } = (await import(file.href)) as { default: Language };
  return (code) => tokenize(code, language);
}

/** The parts of Prism that refractor inherits and leaves out of its types. */
interface Prism {
  hooks: { run(name: string, environment: object): void };
  tokenize(code: string, grammar: object): Parameters<typeof normalizeTokens>[0];
}

/** Prism as prism-react-renderer runs it. The hooks matter: PHP and JSX depend on them. */
export function prismTokenizer(language: string): Tokenizer | undefined {
  const grammar = refractor.languages[language];
  if (!grammar) return undefined;
  const prism = refractor as unknown as Prism;
  return (code) => {
    const before = { code, grammar, language };
    prism.hooks.run("before-tokenize", before);
    const after = Object.assign(before, { tokens: prism.tokenize(before.code, grammar) });
    prism.hooks.run("after-tokenize", after);
    return normalizeTokens(after.tokens);
  };
}
