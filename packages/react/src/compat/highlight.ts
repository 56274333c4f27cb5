import { fromPrism, type Language } from "@tintline/core";
import { labelOf, plainText, runPrism } from "@tintline/core/internal";
import { bundledPrism, findOwnLanguage, ownLanguages } from "@tintline/languages/compat";
import { type JSX, useMemo } from "react";
import { useLines } from "../highlight/use-lines";
import { useRenderProps } from "../highlight/use-render-props";
import { asOriginalReads } from "./themes";
import type { InternalHighlightProps, PrismGrammar, PrismLib, RenderProps, Token } from "./types";
import { useCopiedLines, useCopiedStyles } from "./use-copies";

/** Tintline's language where it has one, unless the user has a grammar of their own. An unknown one is quietly plain. */
function useLanguage(prism: PrismLib, name: string, grammar: PrismGrammar | undefined): Language {
  const isBundled = (prism as object) === bundledPrism;
  const own = isBundled || !grammar ? findOwnLanguage(name, grammar) : undefined;
  return useMemo(() => {
    if (own) return own;
    // It keeps its name, for the theme's rules that list it.
    if (!grammar) return { ...plainText, name };
    if (isBundled) return fromPrism(grammar, { name, prism });
    return { name, tokenize: (code) => runPrism(prism, code, grammar, name) };
  }, [own, isBundled, prism, name, grammar]);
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
  return useCopiedLines(useLines({ code, language: grammar ? language : plainText, languages: ownLanguages }).lines);
}

export function InternalHighlight({ children, code, language, prism, theme }: InternalHighlightProps): JSX.Element {
  const name = labelOf(language);
  // Prism keeps its helpers, which are functions, among its languages.
  const entry = Object.hasOwn(prism.languages, name) ? prism.languages[name] : undefined;
  const shown = useLanguage(prism, name, typeof entry === "object" ? entry : undefined);
  const props = useRenderProps({ code, language: shown, languages: ownLanguages }, asOriginalReads(theme));
  return children({
    ...useCopiedStyles(props),
    tokens: useCopiedLines(props.tokens),
    className: `prism-code language-${typeof language === "string" ? language.toLowerCase() : name}`,
  } as RenderProps);
}
