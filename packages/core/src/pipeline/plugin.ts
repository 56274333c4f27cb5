import type { Language } from "../language/language";
import type { Theme } from "../theme/theme";
import type { Properties, Token } from "../token";

/** New for each run of the plugins, so a plugin can use it as a WeakMap key to pass notes between its hooks. */
export interface PluginContext {
  readonly language: Language;
}

/** Props for a line's element. `types` become classes, and the theme styles them as it does a token's. */
export interface LineProperties extends Properties {
  types?: readonly string[];
}

/**
 * Hooks that change what is shown. They return new values and never change the ones they are given.
 * Lines are numbered from 1 in the tokenized code, whether or not earlier lines were dropped.
 */
export interface Plugin {
  /** Runs before tokenizing. */
  code?: (code: string, context: PluginContext) => string;
  /** Its result is kept for each pair of this function and a theme, so define the function once. */
  theme?: (theme: Theme) => Theme;
  /** Returns the line's new tokens, or `null` to drop the line. An empty line comes and goes as `[]`. */
  tokens?: (tokens: readonly Token[], line: number, context: PluginContext) => readonly Token[] | null;
  /** Runs after the same plugin's `tokens`. */
  lineProps?: (tokens: readonly Token[], line: number, context: PluginContext) => LineProperties | undefined;
}
