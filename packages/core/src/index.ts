export { createRegistry } from "./language/create-registry";
export type {
  Grammar,
  Language,
  Languages,
  LazyLanguage,
  Match,
  Registry,
  Rule,
  RuleOptions,
  State,
  WholeTextLanguage,
} from "./language/language";
export { definePlugin } from "./pipeline/define-plugin";
export type { LineProperties, Plugin, PluginContext, PluginHooks } from "./pipeline/plugin";
export type { FlatTheme, RuleTheme, Style, Theme, ThemePair, ThemeRule } from "./theme/theme";
export type { Line, Properties, Token } from "./token";
export { createDocument } from "./tokenizer/create-document";
export type { TokenDocument } from "./tokenizer/document";
export { type LineState, type PlacedToken, tokenize, tokenizeLine } from "./tokenizer/tokenize";
export { normalizeTokens, type PrismStream } from "./prism/normalize-tokens";
export { cssVariablesTheme, type CssVariablesThemeOptions } from "./theme/css-variables-theme";
export { extendTheme, type ThemeExtension } from "./theme/extend-theme";
export { fromVSCodeTheme } from "./theme/vscode/from-vscode-theme";
export { type CssOptions, toCss } from "./stylesheet/to-css";
export type { LineRanges } from "./plugins/line-ranges";
export { type LineMarks, markLines } from "./plugins/mark-lines";
export { markWord } from "./plugins/mark-word";
export { notation, type NotationOptions } from "./plugins/notation/notation";
export { commentNotation } from "./plugins/notation/comment-notation";
export { ansiColors } from "./plugins/ansi/ansi-colors";
export { type PickedRange, pickRanges } from "./plugins/pick-ranges";
export { showWhitespace, type WhitespaceOptions } from "./plugins/show-whitespace";
export { stripComments } from "./plugins/strip-comments";
export { fromPrism, type FromPrismOptions } from "./prism/from-prism";
export type { HastElement, HastRoot, HastText } from "./output/hast/hast";
export type { OutputOptions } from "./output/prepare";
export { semanticCss } from "./stylesheet/semantic-css";
export { shouldHighlight, type TerminalOptions } from "./output/terminal/should-highlight";
export { type AnsiOptions, toAnsi } from "./output/terminal/to-ansi";
export type { HtmlOptions, MarkupOptions } from "./output/to-element";
export { toHast } from "./output/hast/to-hast";
export { toHtml } from "./output/html/to-html";
export { type HastNode, normalizeHast } from "./prism/normalize-hast";
export { defineLanguage } from "./language/define-language";
export { extendLanguage, type LanguageChanges } from "./language/extend-language";
export type { WordLists } from "./language/word-lists";
