import type { Language, Line } from "@tintline/core";
import { createPipeline, MAX_LENGTH, plainText } from "@tintline/core/internal";
import * as React from "react";
import { inDevelopment } from "./development";
import { useEmbeddableLanguages } from "./fetched-languages";
import type { Bound, HighlightOptions } from "./types";
import { useLanguage } from "./use-language";

/**
 * What every component is built on. `Highlight` passes no `openReader`: its children function renders every token of a
 * line again, beside which tokenizing it costs little.
 */
export function useLines(
  options: Bound<HighlightOptions>,
  openReader?: Parameters<typeof createPipeline>[0],
): { lines: Line[]; language: Language } {
  const { plugins } = options;
  const code = String(options.code ?? "");
  inDevelopment()?.checkPlugins(plugins);
  const languages = useEmbeddableLanguages(options.languages);
  const language = useLanguage(options);
  // The pipeline only keeps work for reuse, and its result depends on its arguments alone. A discarded render does no harm.
  const pipeline = React.useMemo(() => createPipeline(openReader), [openReader]);
  const lines = React.useMemo(() => {
    const fits = code.length <= MAX_LENGTH;
    if (!fits) inDevelopment()?.warnOfLength();
    return pipeline(code, fits ? language : plainText, languages, plugins);
  }, [pipeline, code, language, languages, plugins]);
  return { lines, language };
}
