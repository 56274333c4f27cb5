import { createLightBuild } from "../family";
import { hljsFamily } from "../hljs-family";
import type { Highlighter, HighlighterInstance } from "../types";

/** For highlight.js's styles. It knows only the languages that are registered. */
export const Light: Highlighter = /* @__PURE__ */ createLightBuild(hljsFamily);
export type Light = HighlighterInstance;
