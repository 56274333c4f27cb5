import { fromPrism, type Language, normalizeTokens as normalizeStream } from "@tintline/core";
import { labelOf, plainText, runPrism } from "@tintline/core/internal";
import { bundledPrism, findOwnLanguage, ownLanguages } from "@tintline/languages/compat";
import { themes as namedThemes, type ThemeName } from "@tintline/themes";
import type * as prismjs from "prismjs";
import { createElement, type FunctionComponentElement, type JSX, useMemo } from "react";
import { useCopiedLines, useCopiedStyles } from "../compat/use-copies";
import { useLines } from "../highlight/use-lines";
import { useRenderProps } from "../highlight/use-render-props";
import type {
  HighlightProps,
  InternalHighlightProps,
  PrismGrammar,
  PrismLib,
  PrismTheme,
  RenderProps,
  Token,
} from "../compat/types";

export type * from "../compat/types";

/** The bundled themes, by name. */
export const themes: Record<ThemeName, PrismTheme> = namedThemes;

/** Turns Prism's nested token stream into lines of flat tokens. */
export const normalizeTokens: (tokens: (prismjs.Token | string)[]) => Token[][] = normalizeStream;

/**
 * A Prism with the languages that prism-react-renderer bundles. To add one, put it on `globalThis` and import a file
 * of `prismjs/components`, or write to `Prism.languages`.
 */
export const Prism = bundledPrism as unknown as PrismLib;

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

/** Tintline's language where it has one, unless the user has a grammar of their own. An unknown one is quietly plain. */
function useLanguage(prism: PrismLib, name: string, grammar: PrismGrammar | undefined): Language {
  const own = prism === Prism || !grammar ? findOwnLanguage(name, grammar) : undefined;
  return useMemo(() => {
    if (own || !grammar) return own ?? plainText;
    if (prism === Prism) return fromPrism(grammar, { name, prism });
    return { name, tokenize: (code) => runPrism(prism, code, grammar, name) };
  }, [own, prism, name, grammar]);
}

/** The lines of tokens for the code. Without a `grammar`, they are plain. */
export function useTokenize(options: {
  prism: PrismLib;
  code: string;
  grammar?: PrismGrammar;
  language: string;
}): Token[][] {
  const { prism, code, grammar } = options;
  const language = useLanguage(prism, labelOf(options.language), grammar);
  return useCopiedLines(
    useLines({ code, language: grammar ? language : plainText, theme: null, languages: ownLanguages }).lines,
  );
}

function InternalHighlight({ children, code, language, prism, theme }: InternalHighlightProps): JSX.Element {
  const name = labelOf(language);
  // Prism keeps its helpers, which are functions, among its languages.
  const entry = Object.hasOwn(prism.languages, name) ? prism.languages[name] : undefined;
  const shown = useLanguage(prism, name, typeof entry === "object" ? entry : undefined);
  const props = useRenderProps({ code, language: shown, theme, languages: ownLanguages });
  return children({
    ...useCopiedStyles(props),
    tokens: useCopiedLines(props.tokens),
    className: `prism-code language-${name}`,
  } as RenderProps);
}

/** The `Highlight` of prism-react-renderer. Its tokens and styles are copies, which the children function may change. */
export const Highlight = (props: HighlightProps): FunctionComponentElement<InternalHighlightProps> =>
  createElement(InternalHighlight, { ...props, prism: props.prism || Prism, theme: props.theme || themes.vsDark });
