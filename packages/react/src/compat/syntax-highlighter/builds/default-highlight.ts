import { detectByText } from "@tintline/languages/by-text";
import { createFullBuild } from "../full-build";
import { createHljsFamily } from "../hljs-family";
import { HLJS_LANGUAGES } from "../hljs-names";
import style from "./hljs-style.json";
import type { FullHighlighter, HighlighterInstance, Stylesheet } from "../types";

/** For highlight.js's styles, with the languages of `Prism`. It detects a language that is missing or unknown. */
export const SyntaxHighlighter: FullHighlighter = /* @__PURE__ */ createFullBuild(
  /* @__PURE__ */ createHljsFamily(() => detectByText),
  style as Stylesheet,
  HLJS_LANGUAGES,
);
export type SyntaxHighlighter = HighlighterInstance;
