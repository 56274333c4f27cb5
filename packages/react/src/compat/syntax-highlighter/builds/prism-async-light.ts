import { createAsyncBuild } from "../async-build";
import { prismFamily } from "../prism-family";
import { PRISM_LANGUAGES } from "../prism-names";
import type { AsyncHighlighter, HighlighterInstance } from "../types";

/** `PrismAsync`, except that a block in an unknown language has the class `language-text`. */
export const PrismAsyncLight: AsyncHighlighter = /* @__PURE__ */ createAsyncBuild(prismFamily, PRISM_LANGUAGES, "text");
export type PrismAsyncLight = HighlighterInstance;
