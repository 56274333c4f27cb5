"use client";
import type { BlockProps } from "../code-block/types";
import { createVirtualCodeBlock } from "../virtual/virtual-code-block";
import { asGiven } from "../bindings/as-given";

/** The props of `VirtualCodeBlock`. */
export type VirtualCodeBlockProps = BlockProps;

/** A `CodeBlock` for large files, which tokenizes and renders only what is in view. It bundles no language. */
export const VirtualCodeBlock = /* @__PURE__ */ createVirtualCodeBlock(asGiven);
