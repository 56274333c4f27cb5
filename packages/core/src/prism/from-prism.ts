import type { WholeTextLanguage } from "../language/language";
import { checkNames } from "../language/check-names";
import { emptyLine, splitLines, type Token } from "../token";
import { asGuest } from "../tokenizer/guests";
import { warnOnce } from "../warn";
import { type AnyPrism, type PrismLike, runPrism } from "./run-prism";

// Many of Prism's expressions take quadratic time, some within a line and some across lines.
export const MAX_PRISM_LENGTH = 100_000;
export const MAX_PRISM_LINE_LENGTH = 5000;

/** What `fromPrism` needs besides the grammar. */
export interface FromPrismOptions {
  /** Prism's hooks see this name, so a language that has hooks must keep the one that Prism gave it. */
  name: string;
  aliases?: readonly string[];
  /** What runs the grammar and its hooks: `prismjs`, refractor, or the `Prism` of `tintline/compat`. */
  prism: AnyPrism;
}

const plainLine = (content: string): Token[] => (content ? [{ types: ["plain"], content }] : emptyLine());

const textOf = (line: Token[]): string => (line[0]?.empty ? "" : line.map((token) => token.content).join(""));

/** Firefox has an error of its own for this. */
const isStackOverflow = (error: unknown): boolean => /^(?:Range|Internal)Error$/.test((error as Error)?.name);

/**
 * Wraps a Prism grammar as a language. Code over 100,000 characters, or with a line over 5,000, stays plain,
 * and so does any line whose text a hook has changed. A warning says why.
 */
export function fromPrism(grammar: object, options: FromPrismOptions): WholeTextLanguage {
  const names = checkNames(options);
  const { name, prism } = options as { name: string; prism: PrismLike };
  if (!grammar || typeof grammar !== "object") {
    throw new TypeError(`Tintline: the Prism grammar for "${name}" is ${typeof grammar}, not an object. Is it loaded?`);
  }
  if (typeof prism?.tokenize !== "function" || typeof prism.hooks?.run !== "function") {
    throw new TypeError(`Tintline: the language "${name}" needs \`prism\`, the Prism or refractor that runs it.`);
  }

  function tokenize(code: string): Token[][] {
    const texts = splitLines(code);
    const plain = (reason: string): Token[][] => {
      warnOnce(`the code is plain, because ${reason} for the Prism grammar "${name}".`);
      return texts.map(plainLine);
    };
    if (code.length > MAX_PRISM_LENGTH) return plain(`it is over the limit of ${MAX_PRISM_LENGTH} characters`);
    if (texts.some((text) => text.length > MAX_PRISM_LINE_LENGTH)) {
      return plain(`a line is over the limit of ${MAX_PRISM_LINE_LENGTH} characters`);
    }
    let lines: Token[][];
    try {
      lines = runPrism(prism, code, grammar, name);
    } catch (error) {
      if (isStackOverflow(error)) return plain("it is nested too deeply");
      throw error;
    }
    return texts.map((text, index) => {
      const line = lines[index];
      if (line && textOf(line) === text) return line;
      warnOnce(`some lines are plain, because the Prism grammar "${name}" changed their text.`);
      return plainLine(text);
    });
  }

  return asGuest({ ...names, tokenize });
}
