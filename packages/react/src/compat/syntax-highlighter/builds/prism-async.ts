import { createAsyncBuild } from "../async-build";
import { prismFamily } from "../prism-family";
import { PRISM_LANGUAGES } from "../prism-names";
import type { AsyncHighlighter, HighlighterInstance } from "../types";

/** For Prism's styles. It fetches each language when a block first needs it. */
export const PrismAsync: AsyncHighlighter = /* @__PURE__ */ createAsyncBuild(prismFamily, PRISM_LANGUAGES);
export type PrismAsync = HighlighterInstance;
