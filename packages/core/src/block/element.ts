import type { Properties } from "../token";

/** An element, in the form that HTML, hast and React are all made from. Its `props` may be shared, so never change them. */
export interface ElementNode {
  tag: string;
  props: Properties;
  children: string | OutputNode[];
  /** The attribute `data-line`. It stands apart so that lines can share their props. */
  line?: number;
  /** For React: its key among its siblings. */
  key?: string;
  /** For React: an app's elements, in place of `children`. */
  hostChildren?: unknown;
}

export type OutputNode = ElementNode | string;

/** A frozen object with nothing in it, for elements that need no props. */
export const NO_PROPS: Properties = /* @__PURE__ */ Object.freeze({});

/** What `false`, `undefined` and `""` stand for among children: nothing. */
export type Child<Node> = Node | string | false | undefined;

/** Makes an element of a host, as React's `createElement` does. What is drawn with one is the same in every host. */
export type Draw<Node> = (tag: string, props: Properties, ...children: Child<Node>[]) => Node;

export const drawNode: Draw<ElementNode> = (tag, props, ...children) => ({
  tag,
  props,
  children: children.filter((child): child is OutputNode => Boolean(child)),
});
