import type { PrismStream } from "@tintline/core";
import type { Hook, PrismInstance } from "../prism/create-prism";

/** What a `wrap` hook may change. */
interface Wrapping {
  type: string;
  content: unknown;
  tag: string;
  classes: string[];
  attributes: Record<string, string | undefined>;
  language: string;
}

const escapeText = (text: string): string => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/\xa0/g, " ");
const unescapeText = (html: string): string => html.replace(/&lt;/g, "<").replace(/&amp;/g, "&");

/** Refractor's `wrap` hooks expect a text node where Prism's expect HTML. */
const fromNodeHook =
  (hook: Hook) =>
  (wrapping: Wrapping): void => {
    const html = wrapping.content as string;
    const node = { value: unescapeText(html) };
    wrapping.content = node;
    hook(wrapping as never);
    if (wrapping.content === node) wrapping.content = html;
  };

/** Gives an instance Prism's `highlight`, which returns HTML. Call it once refractor's languages are registered. */
export function addHtmlOutput(prism: PrismInstance): void {
  const { Token: SharedToken, hooks } = prism;

  function encode(stream: PrismStream): PrismStream {
    if (typeof stream === "string") return escapeText(stream);
    if (!("type" in stream)) return stream.map(encode);
    return new SharedToken(stream.type, encode(stream.content), stream.alias) as PrismStream;
  }

  function stringify(stream: PrismStream, language: string): string {
    if (typeof stream === "string") return stream;
    if (!("type" in stream)) return stream.map((part) => stringify(part, language)).join("");
    const wrapping: Wrapping = {
      type: stream.type,
      content: stringify(stream.content, language),
      tag: "span",
      classes: ["token", stream.type].concat(stream.alias || []),
      attributes: {},
      language,
    };
    hooks.run("wrap", wrapping);
    const attributes = Object.entries({ class: wrapping.classes.join(" "), ...wrapping.attributes })
      .map(([name, value]) => ` ${name}="${(value || "").replace(/"/g, "&quot;")}"`)
      .join("");
    return `<${wrapping.tag}${attributes}>${wrapping.content as string}</${wrapping.tag}>`;
  }

  function highlight(code: string, grammar: object | undefined, language: string): string {
    const environment = { code, grammar, language, tokens: [] as PrismStream };
    hooks.run("before-tokenize", environment);
    if (!environment.grammar) throw new Error(`The language "${language}" has no grammar.`);
    environment.tokens = prism.tokenize(environment.code, environment.grammar);
    hooks.run("after-tokenize", environment);
    return stringify(encode(environment.tokens), environment.language);
  }

  /** The shared class writes hast, and must go on doing so for refractor's other users. */
  class Token extends SharedToken {
    static stringify = stringify;
  }
  // React Native's Babel would make a static field an assignment, and the inherited property is read-only.
  Object.defineProperty(Token, Symbol.hasInstance, { value: (value: unknown) => value instanceof SharedToken });

  hooks.all.wrap = hooks.all.wrap?.map(fromNodeHook) ?? [];
  Object.assign(prism, { Token, highlight, util: { ...prism.util, encode } });
}
