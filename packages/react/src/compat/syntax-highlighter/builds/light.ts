import { createLightBuild } from "../family";
import { createHljsFamily } from "../hljs-family";
import type { Highlighter, HighlighterInstance } from "../types";
import { useDetection } from "../use-detection";

/** For highlight.js's styles. It knows only the languages that are registered. */
export const Light: Highlighter = /* @__PURE__ */ createLightBuild(/* @__PURE__ */ createHljsFamily(useDetection));
export type Light = HighlighterInstance;
