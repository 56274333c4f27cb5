import { normalizeTokens as normalizeStream } from "@tintline/core";
import { bundledPrism, exposePrism } from "@tintline/languages/compat";
import type { ThemeName } from "@tintline/themes";
import type * as prismjs from "prismjs";
import { createElement, type FunctionComponentElement } from "react";
import { InternalHighlight } from "../compat/highlight";
import { createCompatThemes } from "../compat/themes";
import type { DefaultProps } from "../compat/version-1";
import type { HighlightProps, InternalHighlightProps, PrismLib, PrismTheme, Token } from "../compat/types";

export { Version1Highlight as default } from "../compat/version-1";
export type { DefaultProps } from "../compat/version-1";
export { useTokenize } from "../compat/highlight";
export type * from "../compat/types";

/** The bundled themes, by name. */
export const themes: Record<ThemeName, PrismTheme> = /* @__PURE__ */ createCompatThemes();

/** Turns Prism's nested token stream into lines of flat tokens. */
export const normalizeTokens: (tokens: (prismjs.Token | string)[]) => Token[][] = normalizeStream;

/**
 * A Prism with the languages that prism-react-renderer bundles. To add one, put it on `globalThis` and import a file
 * of `prismjs/components`, or write to `Prism.languages`.
 */
export const Prism = /* @__PURE__ */ exposePrism() as unknown as PrismLib;

/* eslint-disable @typescript-eslint/no-namespace -- The original's `Prism` is a namespace of types too. */
export declare namespace Prism {
  type Environment = prismjs.Environment;
  type Grammar = prismjs.Grammar;
  type GrammarRest = prismjs.GrammarRest;
  type GrammarValue = prismjs.GrammarValue;
  type HighlightCallback = prismjs.HighlightCallback;
  type LanguageMap = prismjs.LanguageMap;
  type LanguageMapProtocol = prismjs.LanguageMapProtocol;
  type Languages = prismjs.Languages;
  type Token = prismjs.Token;
  type TokenObject = prismjs.TokenObject;
  type TokenStream = prismjs.TokenStream;
  namespace hooks {
    type ElementEnvironment = prismjs.hooks.ElementEnvironment;
    type ElementHighlightedEnvironment = prismjs.hooks.ElementHighlightedEnvironment;
    type HookCallback = prismjs.hooks.HookCallback;
    type HookEnvironmentMap = prismjs.hooks.HookEnvironmentMap;
    type HookTypes = prismjs.hooks.HookTypes;
    type RegisteredHooks = prismjs.hooks.RegisteredHooks;
    type RequiredEnvironment<
      Key extends keyof Environment,
      Base extends Environment = Environment,
    > = prismjs.hooks.RequiredEnvironment<Key, Base>;
    type TokenizeEnvironment = prismjs.hooks.TokenizeEnvironment;
  }
}
/* eslint-enable @typescript-eslint/no-namespace */

/** The `Highlight` of prism-react-renderer. Its tokens and styles are copies, which the children function may change. */
export const Highlight = (props: HighlightProps): FunctionComponentElement<InternalHighlightProps> =>
  createElement(InternalHighlight, {
    ...props,
    prism: props.prism || (bundledPrism as unknown as PrismLib),
    theme: props.theme || themes.vsDark,
  });

const createDefaultProps = (): DefaultProps => ({ Prism, theme: themes.duotoneDark });

/** To spread on the default export, as in version 1: the bundled Prism and the theme duotoneDark. */
export const defaultProps: DefaultProps = /* @__PURE__ */ createDefaultProps();
