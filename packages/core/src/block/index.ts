// The one view of a block that components draw from. No published entry exports it.
export { serialize } from "../output/html/to-html";
export { EDITOR_PARTS } from "../stylesheet/editor-css";
export { TAB_PARTS } from "../stylesheet/tab-parts";
export { type Block, createBlock, withBlockStyles } from "./block";
export type { Draw, ElementNode, OutputNode } from "./element";
export { drawFold } from "./folds";
export { numberDigits } from "./layout";
export type { FrameOptions, Labels, LayoutOptions, LineOptions } from "./options";
export type { AddParts } from "./parts";
