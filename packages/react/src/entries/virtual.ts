"use client";
import type { ThemeName } from "@tintline/themes";
import type { BlockProps } from "../code-block/types";
import { createVirtualCodeBlock } from "../virtual/virtual-code-block";
import { withBlockBuiltIns } from "../bindings/block-built-ins";

/** The props of `VirtualCodeBlock`. */
export type VirtualCodeBlockProps = BlockProps<ThemeName>;

/** A `CodeBlock` for large files, which tokenizes and renders only what is in view. */
export const VirtualCodeBlock = /* @__PURE__ */ createVirtualCodeBlock<ThemeName>(withBlockBuiltIns);
