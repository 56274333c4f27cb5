import { createLightBuild } from "../family";
import { prismFamily } from "../prism-family";
import type { Highlighter, HighlighterInstance } from "../types";

/** For Prism's styles. It knows only the languages that are registered. */
export const PrismLight: Highlighter = /* @__PURE__ */ createLightBuild(prismFamily);
export type PrismLight = HighlighterInstance;
