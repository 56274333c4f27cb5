import type { Line } from "@tintline/core";
import { createPipeline, labelOf, MAX_LENGTH, plainText, type Styler } from "@tintline/core/internal";
import * as React from "react";
import { inDevelopment } from "./development";
import { useEmbeddableLanguages } from "./fetched-languages";
import { stylerFor } from "./styler-for";
import type { Bound, HighlightOptions } from "./types";
import { useLanguage } from "./use-language";

export interface StyledLines {
  lines: Line[];
  styler: Styler;
  /** The classes of the block. */
  className: string;
}

/**
 * What every component is built on. `Highlight` passes no `resumeLine`: its children function renders every token of a
 * line again, beside which tokenizing it costs little.
 */
export function useLines(
  options: Bound<HighlightOptions>,
  resumeLine?: Parameters<typeof createPipeline>[0],
): StyledLines {
  const { plugins, classPrefix = "" } = options;
  const code = options.code ?? "";
  inDevelopment()?.checkPlugins(plugins);
  const languages = useEmbeddableLanguages(options.languages);
  const language = useLanguage(options);
  // The pipeline only keeps work for reuse, and its result depends on its arguments alone. A discarded render does no harm.
  const pipeline = React.useMemo(() => createPipeline(resumeLine), [resumeLine]);
  const lines = React.useMemo(() => {
    const fits = code.length <= MAX_LENGTH;
    if (!fits && inDevelopment()) console.warn(`Tintline: code over ${MAX_LENGTH} characters is plain.`);
    return pipeline(code, fits ? language : plainText, languages, plugins);
  }, [pipeline, code, language, languages, plugins]);
  return {
    lines,
    styler: stylerFor(options, language),
    className: `${classPrefix}prism-code language-${labelOf(options.language)}`,
  };
}
