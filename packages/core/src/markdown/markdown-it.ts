import type { ElementNode, OutputNode } from "../block/element";
import { safeProperties } from "../block/safe-properties";
import { serialize } from "../output/html/to-html";
import { toElement } from "../output/to-element";
import { toInlineElement } from "../output/to-inline-element";
import { mergeProperties } from "../pipeline/merge-properties";
import type { Properties } from "../token";
import { splitWords } from "../words";
import { blockCode, fenceOptions, type MarkdownOptions, readInlineCode } from "./fence";
import { isKnown } from "./fence-info";

type Attribute = readonly [name: string, value: string | number];

interface MarkdownItToken {
  info: string;
  content: string;
  attrs: readonly Attribute[] | null;
}

type RenderRule = (tokens: readonly MarkdownItToken[], index: number, ...rest: unknown[]) => string;

/** As much of a markdown-it instance as is used here. */
export interface MarkdownItLike {
  renderer: { rules: object };
  utils: { unescapeAll(text: string): string };
}

const isRanges = ([name, value]: Attribute): boolean => /^\d[\d,-]*$/.test(name) && !value;

/** markdown-it-attrs moves a final `{…}` from the info string to the attributes. This writes it out again. */
function asMeta(attributes: readonly Attribute[]): string {
  const ranges = attributes.filter(isRanges).map(([name]) => ` {${name}}`);
  const items = attributes.flatMap(([name, value]) => {
    if (name === "class") return splitWords(`${value}`).map((each) => `.${each}`);
    return /^[a-z][\w-]*$/i.test(name) ? `${name}="${`${value}`.replaceAll('"', '\\"')}"` : [];
  });
  return (items.length > 0 ? ` {${items.join(" ")}}` : "") + ranges.join("");
}

const toStyle = (declarations: string): Properties["style"] =>
  Object.fromEntries(
    declarations.split(";").flatMap((declaration) => {
      const [name = "", ...value] = declaration.split(":");
      return value.length > 0 ? [[name.trim(), value.join(":").trim()]] : [];
    }),
  );

function toProperties(attributes: readonly Attribute[]): Properties {
  const entries = attributes
    .filter((each) => !isRanges(each))
    .map(([name, value]) => {
      if (name === "style") return [name, toStyle(`${value}`)];
      return [name === "class" ? "className" : name.replace(/^tabindex$/, "tabIndex"), value];
    });
  return safeProperties(Object.fromEntries(entries) as Properties);
}

/** Adds properties to the element with this tag, which is never far from the root. */
function addTo(tag: string, node: ElementNode, properties: Properties): ElementNode {
  if (node.tag === tag) return { ...node, props: mergeProperties(node.props, properties) };
  if (typeof node.children === "string") return node;
  const add = (child: OutputNode): OutputNode => (typeof child === "string" ? child : addTo(tag, child, properties));
  return { ...node, children: node.children.map(add) };
}

/** A plugin for markdown-it's `use`. markdown-it cannot wait, so load languages before rendering. */
export function markdownItTintline(markdownIt: MarkdownItLike, options: MarkdownOptions = {}): void {
  const rules = markdownIt.renderer.rules as Record<string, RenderRule>;

  function drawBlock({ info, content, attrs }: MarkdownItToken): ElementNode | undefined {
    const attributes = attrs ?? [];
    // With no other name, a class would be taken for the language, and plugins add classes of their own.
    const isMeta = ([name, value]: Attribute): boolean =>
      name !== "class" || info.trim() !== "" || splitWords(`${value}`).some((each) => isKnown(each, options.languages));
    const wholeInfo = markdownIt.utils.unescapeAll(info) + asMeta(attributes.filter(isMeta));
    const fence = fenceOptions(wholeInfo, options, content);
    return fence && toElement(blockCode(content), fence);
  }

  function drawInline({ content }: MarkdownItToken): ElementNode | undefined {
    const inline = readInlineCode(content, options);
    return inline && toInlineElement(inline.code, { ...options, language: inline.language });
  }

  /** @param tag The element to which markdown-it's own rule gives the token's attributes. */
  function replaceRule(name: string, draw: typeof drawBlock, tag: string, ending: string): void {
    const previous = rules[name] as RenderRule;
    rules[name] = (tokens, index, ...rest) => {
      const token = tokens[index] as MarkdownItToken;
      const node = draw(token);
      if (!node) return previous(tokens, index, ...rest);
      return serialize([token.attrs ? addTo(tag, node, toProperties(token.attrs)) : node]) + ending;
    };
  }

  replaceRule("fence", drawBlock, "code", "\n");
  replaceRule("code_block", drawBlock, "pre", "\n");
  replaceRule("code_inline", drawInline, "code", "");
}
