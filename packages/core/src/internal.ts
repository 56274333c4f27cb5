// What the other workspace packages share with core. They bundle it; no published entry exports it.
export { cached } from "./cached";
export { findLanguage, namesOf, normalizeName, plainText } from "./language/find-language";
export { labelOf, resolveLanguage, warnOfUnknownLanguage } from "./language/resolve-language";
export { MAX_LENGTH } from "./limits";
export { createPipeline, type Pipeline } from "./pipeline/create-pipeline";
export { checkPlugins } from "./pipeline/define-plugin";
export { applyLinePlugins } from "./pipeline/run-plugins";
export { mergeProperties } from "./pipeline/merge-properties";
export { getStyler, type Look, type Styler } from "./pipeline/styler";
export { emptyLine, splitLines } from "./token";
export { warnOnce } from "./warn";
export { type PrismLike, runPrism } from "./prism/run-prism";
export { type Block, type BlockSettings, createBlock, getBlockStyler } from "./output/block";
export type { ElementNode, OutputNode } from "./output/element";
export { groupRanges } from "./output/group-ranges";
export { digitsOf, gutterOf, type Layout, layoutOf } from "./output/layout";
export { runMakerOf } from "./output/runs";
