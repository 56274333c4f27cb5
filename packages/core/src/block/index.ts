// The one view of a block that components draw from. No published entry exports it.
export { type CopyResult, RESULT_MILLISECONDS } from "../copy/results";
export { writeClipboard } from "../copy/write-clipboard";
export { serialize } from "../output/html/to-html";
export { EDITOR_PARTS } from "../stylesheet/editor-css";
export { TAB_PARTS } from "../stylesheet/tab-parts";
export { type Block, createBlock } from "./block";
export { withBlockStyles } from "./block-styles";
export { copiedText } from "./copied-text";
export { type CopyButtonLook, copyButtonLook, drawCopyButton } from "./copy-button";
export type { Draw, ElementNode, OutputNode } from "./element";
export { drawFold, type Stretch, stretchesOf } from "./folds";
export * from "./frame";
export { numberDigits } from "./layout";
export { withLinePlugins } from "./line-plugins";
export type { FrameOptions, Labels, LayoutOptions, LineOptions } from "./options";
export type { AddParts } from "./parts";
export { printCss } from "./print";
