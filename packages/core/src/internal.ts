// What the other workspace packages share with core. They bundle it; no published entry exports it.
export * from "./block";
export { type CopyState, RESULT_MILLISECONDS } from "./copy/states";
export { writeClipboard } from "./copy/write-clipboard";
export { textProperties } from "./output/attributes";
export { serialize } from "./output/html/to-html";

// Finding a language.
export { findLanguage, namesOf, normalizeName, plainText } from "./language/find-language";
export type { ForeignState } from "./language/language";
export { isPlainName, labelOf, warnOfUnknownLanguage } from "./language/resolve-language";
export { type AnyPrism, type PrismLike, runPrism } from "./prism/run-prism";

// From code to lines.
export { MAX_LENGTH } from "./limits";
export { createPipeline } from "./pipeline/create-pipeline";
export { checkPlugins } from "./pipeline/define-plugin";
export type { Styler } from "./pipeline/look";
export { mergeProperties } from "./pipeline/merge-properties";
export { withPlace } from "./pipeline/provide-place";
export { applyLinePlugins } from "./pipeline/run-plugins";
export { getStyler } from "./pipeline/styler";
export { createWeigher, guessMargins, type Margins, marginsOfPatch, withoutMargin } from "./plugins/diff-margins";
export { FILE_DETAIL, GIT_HEADER, HUNK_HEADER, NUMBERED_HUNK_HEADER, opensFile } from "./plugins/patch-headers";
export { withImpliedPlugin } from "./plugins/implied-plugin";
export { changeSpans, createTypeAdder, textOf } from "./plugins/spans";
export { defineReader } from "./plugins/define-reader";
export { joinLines, type NotedLine, type NotedSpan, type OpenReader } from "./plugins/noted-lines";
export { emptyLine, splitLines, withoutFinalBreak } from "./token";
export { asGuest } from "./tokenizer/guests";
export { canResume, scanLine, type ScanState, startState } from "./tokenizer/scan-line";

// Reading a fence.
export { type FenceOptions, fenceOptions, type PerBlock, readInlineCode } from "./markdown/fence";
export { isKnown } from "./markdown/fence-info";
export { languageOfFile } from "./markdown/fence-info";
export { type HastLike, infoOf, LANGUAGE_CLASS } from "./markdown/hast-code";
export { warnIfColoured } from "./markdown/already-coloured";
export { readTab } from "./markdown/fence-tab";
export { headOf } from "./markdown/title-comment";
export { readItems } from "./markdown/meta-items";

// Changing a Markdown tree.
export { groupFences } from "./markdown/code-groups";
export { infoOfFence, isSnippet, keepMeta, type MdastLike, splitAtMarkers } from "./markdown/mdast";
export { walk } from "./markdown/walk";

// Tabs in step.
export { defaultSyncKey, isChoice, readChoice, watchChoices, writeChoice } from "./tabs/choices";
export { moveFocus } from "./tabs/keys";

// Reading a theme.
export { default as defaultTheme } from "./theme/default-theme.json";
export { HIGHLIGHT_JS_CLASSES } from "./theme/highlight-js-style";
export { isPair, normalizeTheme } from "./theme/normalize-theme";
export { parseJsonc } from "./theme/parse-jsonc";
export { embeddedLanguageOf, keysOf, matchingKeys } from "./theme/resolve-theme";
export { isVSCodeTheme } from "./theme/vscode/from-vscode-theme";

// Helpers.
export { cached } from "./cached";
export { FINER_TYPES } from "./finer-types";
export { equal } from "./pipeline/equal";
export { sharedLength } from "./fold";
export { isObject, withoutUndefined } from "./objects";
export { warnOnce } from "./warn";
export { splitWords } from "./words";
