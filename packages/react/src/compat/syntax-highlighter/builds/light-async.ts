import { createAsyncBuild } from "../async-build";
import { createHljsFamily } from "../hljs-family";
import { HLJS_LANGUAGES } from "../hljs-names";
import type { AsyncHighlighter, HighlighterInstance } from "../types";
import { useDetection } from "../use-detection";

/** For highlight.js's styles. It fetches each language when a block first needs it. */
export const LightAsync: AsyncHighlighter = /* @__PURE__ */ createAsyncBuild(
  /* @__PURE__ */ createHljsFamily(useDetection),
  HLJS_LANGUAGES,
  "text",
);
export type LightAsync = HighlighterInstance;
