import { createAsyncBuild } from "../async-build";
import { hljsFamily } from "../hljs-family";
import { HLJS_LANGUAGES } from "../hljs-names";
import type { AsyncHighlighter, HighlighterInstance } from "../types";

/** For highlight.js's styles. It fetches each language when a block first needs it. */
export const LightAsync: AsyncHighlighter = /* @__PURE__ */ createAsyncBuild(hljsFamily, HLJS_LANGUAGES, "text");
export type LightAsync = HighlighterInstance;
