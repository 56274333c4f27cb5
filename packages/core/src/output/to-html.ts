import type { Properties } from "../token";
import { textProperties } from "./attributes";
import type { OutputNode } from "./element";
import { type HtmlOptions, toElement } from "./to-element";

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

function toAttributes(props: Properties): string {
  let html = "";
  for (const [name, value] of textProperties(props)) {
    html += ` ${name === "className" ? "class" : name.toLowerCase()}="${escapeText(value).replace(/"/g, escapeOf)}"`;
  }
  return html;
}

/** Most elements share their props with many others. */
const attributes = /* @__PURE__ */ new WeakMap<Properties, string>();

/** Recurses only as deep as ranges may nest. */
export function serialize(node: OutputNode): string {
  if (typeof node === "string") return escapeText(node);
  const { tag, props, children } = node;
  let known = attributes.get(props);
  if (known === undefined) attributes.set(props, (known = toAttributes(props)));
  let inner = "";
  if (typeof children === "string") inner = escapeText(children);
  else for (const child of children) inner += serialize(child);
  return `<${tag}${known}>${inner}</${tag}>`;
}

/**
 * Highlights code as the HTML of one `pre`, or with a title of one `figure`.
 *
 * @throws RangeError if the code is over the size limit.
 */
export const toHtml = (code: string, options: HtmlOptions): string => serialize(toElement(code, options));
