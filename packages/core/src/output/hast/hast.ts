import { splitWords } from "../../words";
import { textProperties } from "../attributes";
import type { ElementNode, OutputNode } from "../../block/element";

/** Text in a tree from `toHast`. */
export interface HastText {
  type: "text";
  value: string;
}

/** An element in a tree from `toHast`. */
export interface HastElement {
  type: "element";
  tagName: string;
  properties: Record<string, string | number | string[]>;
  children: (HastElement | HastText)[];
}

/** Fits `Root` of `@types/hast`. */
export interface HastRoot {
  type: "root";
  children: HastElement[];
}

/** `data-a-b` is `dataAB` in hast, and `aria-hidden` is `ariaHidden`. Its tools take other names as they are written. */
const hastName = (name: string): string =>
  /^(?:data(?:-[a-z]+)+|aria-(?:hidden|label))$/.test(name)
    ? name.replace(/-[a-z]/g, (text) => text.charAt(1).toUpperCase())
    : name;

const toChild = (node: OutputNode): HastElement | HastText =>
  typeof node === "string" ? { type: "text", value: node } : toHastElement(node);

/** Nothing in the result is shared, since hast's tools change trees in place. */
export function toHastElement({ tag, props, children, line }: ElementNode): HastElement {
  const properties: HastElement["properties"] = {};
  for (const [name, value] of textProperties(props)) {
    properties[hastName(name)] = name === "className" ? splitWords(value) : name === "tabIndex" ? Number(value) : value;
  }
  if (line !== undefined) properties.dataLine = String(line);
  const nodes = typeof children === "string" ? [children] : children;
  return { type: "element", tagName: tag, properties, children: nodes.filter(Boolean).map(toChild) };
}
