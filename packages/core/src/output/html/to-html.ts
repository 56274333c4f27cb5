import type { Properties } from "../../token";
import { textProperties } from "../attributes";
import type { ElementNode, OutputNode } from "../../block/element";
import { type HtmlOptions, toElement } from "../to-element";

// A parser would turn a raw CR into LF, and drop NUL, which HTML cannot hold in any spelling.
const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\0": "\uFFFD",
};

const escapeOf = (character: string): string => ESCAPES[character] as string;
const escapeText = (text: string): string => (/[&<>\r\0]/.test(text) ? text.replace(/[&<>\r\0]/g, escapeOf) : text);

/** A parser gives SVG's `viewBox` its capital back. */
const attributeName = (name: string): string => (name === "className" ? "class" : name.toLowerCase());

function toAttributes(props: Properties): string {
  let html = "";
  for (const [name, value] of textProperties(props)) {
    html += ` ${attributeName(name)}="${escapeText(value).replace(/"/g, escapeOf)}"`;
  }
  return html;
}

/** Most elements share their tag and props with many others. */
const knownTags = /* @__PURE__ */ new WeakMap<Properties, { tag: string; open: string; start: string; end: string }>();

/** Recurses only as deep as ranges may nest. */
export function serialize(nodes: string | readonly OutputNode[]): string {
  if (typeof nodes === "string") return escapeText(nodes);
  let html = "";
  for (const node of nodes) html += typeof node === "string" ? escapeText(node) : serializeElement(node);
  return html;
}

function serializeElement({ tag, props, children, line }: ElementNode): string {
  let tags = knownTags.get(props);
  if (tags?.tag !== tag) {
    const open = `<${tag}${toAttributes(props)}`;
    tags = { tag, open, start: `${open}>`, end: `</${tag}>` };
    knownTags.set(props, tags);
  }
  return (line === undefined ? tags.start : `${tags.open} data-line="${line}">`) + serialize(children) + tags.end;
}

/**
 * Highlights code as the HTML of one `pre`, or with a frame of one `figure`.
 *
 * @throws RangeError if the code is over the size limit.
 */
export const toHtml = (code: string, options: HtmlOptions): string => serializeElement(toElement(code, options));
