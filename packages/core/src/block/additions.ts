import type { Properties } from "../token";
import type { Block } from "./block";
import type { OutputNode } from "./element";

/** Draws something that is no part of the code, such as a popup. It has no tokens, so no copy button copies it. */
export type Addition = (block: Omit<Block, "line">) => OutputNode[];

/**
 * Private to Tintline: the key of an `Addition` among the properties of a range or a line, which is drawn after their
 * text. No JSON can hold a symbol, so properties from data still cannot become markup.
 */
export const ADDITION = /* @__PURE__ */ Symbol.for("tintline.addition");

export const additionOf = (properties: Properties | undefined): Addition | undefined =>
  (properties as { [ADDITION]?: Addition } | undefined)?.[ADDITION];
