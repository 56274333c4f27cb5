import type { Language, Line } from "@tintline/core";
import { createPipeline, MAX_LENGTH, plainText } from "@tintline/core/internal";
import * as React from "react";
import { inDevelopment } from "./development";
import { useEmbeddableLanguages } from "./fetched-languages";
import type { Bound, HighlightOptions } from "./types";
import { useLanguage } from "./use-language";

/** The hook that every component gets its lines from. */
export function useLines(options: Bound<HighlightOptions>): { lines: Line[]; language: Language } {
  const { plugins } = options;
  const code = String(options.code ?? "");
  inDevelopment()?.checkPlugins(plugins);
  const languages = useEmbeddableLanguages(options.languages);
  const language = useLanguage(options);
  // The pipeline only keeps work for reuse, and its result depends on its arguments alone. A discarded render does no harm.
  const pipeline = React.useMemo(() => createPipeline(), []);
  const lines = React.useMemo(() => {
    const fits = code.length <= MAX_LENGTH;
    if (!fits) inDevelopment()?.warnOfLength();
    return pipeline(code, fits ? language : plainText, languages, plugins);
  }, [pipeline, code, language, languages, plugins]);
  return { lines, language };
}
