import type { Properties } from "../token";

/** An element, in the form that HTML, hast and React are all made from. Its `props` may be shared, so never change them. */
export interface ElementNode {
  tag: string;
  props: Properties;
  children: string | OutputNode[];
}

export type OutputNode = ElementNode | string;

/** A frozen object with nothing in it, for elements that need no props. */
export const NO_PROPS: Properties = /* @__PURE__ */ Object.freeze({});
