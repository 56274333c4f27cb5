import { fromPrism, type Language } from "@tintline/core";
import { labelOf, plainText, runPrism } from "@tintline/core/internal";
import { bundledPrism, findOwnLanguage, ownLanguages } from "@tintline/languages/compat";
import { type JSX, useMemo } from "react";
import { useLines } from "../highlight/use-lines";
import { useRenderProps } from "../highlight/use-render-props";
import { asOriginalReads } from "./themes";
import type { InternalHighlightProps, PrismGrammar, PrismLib, PrismTheme, RenderProps, Token } from "./types";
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

type Settings = Omit<InternalHighlightProps, "children" | "theme"> & { theme: PrismTheme | undefined };

/** Without a theme there are no styles. `fallback` serves where `prism` has no grammar. */
export function useCompatProps({ code, language, prism, theme }: Settings, fallback?: Language): RenderProps {
  const name = labelOf(language);
  // Prism keeps its helpers, which are functions, among its languages.
  const entry = Object.hasOwn(prism.languages, name) ? prism.languages[name] : undefined;
  const grammar = typeof entry === "object" ? entry : undefined;
  const found = useLanguage(prism, name, grammar);
  const shown = grammar ? found : (fallback ?? found);
  const options = { code, language: shown, languages: ownLanguages };
  const props = useRenderProps(options, theme ? asOriginalReads(theme) : null);
  return {
    ...useCopiedStyles(props),
    tokens: useCopiedLines(props.tokens),
    className: `prism-code language-${typeof language === "string" ? language.toLowerCase() : name}`,
  } as RenderProps;
}

export const InternalHighlight = (props: InternalHighlightProps): JSX.Element => props.children(useCompatProps(props));
