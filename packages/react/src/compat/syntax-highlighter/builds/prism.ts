import { createFullBuild } from "../full-build";
import { prismFamily } from "../prism-family";
import { PRISM_LANGUAGES } from "../prism-names";
import style from "./prism-style.json";
import type { FullHighlighter, HighlighterInstance, Stylesheet } from "../types";

/** For Prism's styles. It has Tintline's languages at once, and the rest on demand or, on a server, at once too. */
export const Prism: FullHighlighter = /* @__PURE__ */ createFullBuild(
  prismFamily,
  style as Stylesheet,
  PRISM_LANGUAGES,
);
export type Prism = HighlighterInstance;
