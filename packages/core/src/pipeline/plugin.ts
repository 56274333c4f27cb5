import type { Language, Languages } from "../language/language";
import type { Theme } from "../theme/theme";
import type { Line, Properties, Token } from "../token";
import type { Styler } from "./look";

/** Where the code that plugins run on stands, in a React block. */
export interface CodePlace {
  /** The number that is shown beside the first line. */
  readonly startLine?: number;
  /** In a diff, whether this is the old text or the new. */
  readonly side?: "before" | "after";
  /** In a patch, the name of the file. */
  readonly file?: string;
}

/** New for each run of the plugins, so a plugin can use it as a WeakMap key to pass notes between its hooks. */
export interface PluginContext extends CodePlace {
  readonly language: Language;
  /** Where names that the code holds are looked up. */
  readonly languages?: Languages;
  /** What follows the language in a Markdown fence, such as `twoslash title="a.ts"`. Absent if the code is no fence. */
  readonly meta?: string;
}

/** Props for a line's element. `types` become classes, and the theme styles them as it does a token's. */
export interface LineProperties extends Properties {
  types?: readonly string[];
}

/**
 * Hooks that change what is shown. They return new values and never change the ones they are given.
 * Lines are numbered from 1 in the tokenized code, whether or not earlier lines were dropped.
 */
export interface PluginHooks {
  /** Runs before tokenizing. */
  code?: (code: string, context: PluginContext) => string;
  /** Sees each side of a pair alone. Its result is kept for each theme, so define the function once. */
  theme?: (theme: Theme) => Theme;
  /** Returns the line's new tokens, or `null` to drop the line. An empty line comes and goes as `[]`. */
  tokens?: (tokens: readonly Token[], line: number, context: PluginContext) => readonly Token[] | null;
  /** Runs after the same plugin's `tokens`. `shown` is the number beside the line. */
  lineProps?: (
    tokens: readonly Token[],
    line: number,
    context: PluginContext,
    shown: number,
  ) => LineProperties | undefined;
}

/** The code that calls the hooks. Plugins bring it along, so that a page without any does not download it. */
export interface PluginRunner {
  style(theme: Theme | null, plugins: readonly Plugin[], stylerOf: (theme: Theme | null) => Styler): Styler;
  lines(
    code: string,
    plugins: readonly Plugin[],
    context: PluginContext,
    tokenize: (code: string) => Token[][],
  ): Line[];
}

/** All that a plugin's line hooks depend on, beside a line's tokens and number. Each is compared by identity. */
export interface LineInputs {
  key: unknown;
  /** One for each line. */
  lines?: readonly unknown[];
}

/** What `definePlugin` makes. */
export interface Plugin extends Readonly<PluginHooks> {
  /** Private to Tintline. */
  readonly runner: PluginRunner;
  /** Private to Tintline: goes into the context of every plugin. */
  readonly place?: CodePlace;
  /** Private to Tintline: a quick test that spares code the hooks which would leave it as it is. */
  readonly appliesTo?: (code: string) => boolean;
  /** Private to Tintline: becomes `context.meta`. */
  readonly meta?: string;
  /** Private to Tintline: lets a pipeline skip the line hooks for the lines that come before any change. */
  readonly lineInputs?: (context: PluginContext) => LineInputs;
  /** Private to Tintline: gives styles that no rule can hold. `sides` has a styler for each side of a pair. */
  readonly restyle?: (styler: Styler, sides: readonly Styler[]) => Styler;
}
