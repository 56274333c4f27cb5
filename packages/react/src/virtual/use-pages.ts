import type { Language, Line, Token } from "@tintline/core";
import { applyLinePlugins, cached, checkPlugins, createPipeline } from "@tintline/core/internal";
import { useMemo } from "react";
import type { ListingOptions } from "../code-block/types";
import { shownCode, usePlugins } from "../code-block/use-listing";
import { useEmbeddableLanguages } from "../highlight/fetched-languages";
import { createPagedDocument, PAGE_LINES, type PagedDocument } from "./paged-document";

export interface Pages {
  document: PagedDocument;
  /** The code after the plugins' `code` hooks. */
  text: string;
  /** A page after the plugins' line hooks. A dropped line leaves a gap. */
  linesOf(page: number): (Line | undefined)[];
  /** Tokenizes the whole code, and keeps nothing. */
  allLines(): Line[];
}

/** The pipeline, a page at a time. */
export function usePages(options: ListingOptions, language: Language): Pages {
  const languages = useEmbeddableLanguages(options.languages);
  checkPlugins(options.plugins);
  const plugins = usePlugins(options);
  const code = shownCode(options.code);

  // An array of languages is often written in place, so it is compared by its members.
  const documentFor = useMemo(() => createDocumentCache(), []);
  const document = documentFor(language, languages);

  const pages = useMemo((): Pages => {
    const context = { language };
    const finished = new WeakMap<Token[][], (Line | undefined)[]>();
    return {
      document,
      text: plugins?.reduce((text, plugin) => plugin.code?.(text, context) ?? text, code) ?? code,
      allLines: () => createPipeline()(code, language, languages, plugins),
      linesOf(page) {
        const source = document.linesOf(page);
        if (!plugins?.length) return source;
        const first = page * PAGE_LINES + 1;
        return cached(finished, source, () =>
          source.map((line, at) => applyLinePlugins(line, first + at, plugins, context)),
        );
      },
    };
  }, [document, code, language, languages, plugins]);
  // On every render, because one that React discarded may have left other text in the document.
  document.update(pages.text);
  return pages;
}

function createDocumentCache(): typeof createPagedDocument {
  let document: PagedDocument;
  let known: unknown[] = [];
  return (language, languages) => {
    const key = [language, languages].flat();
    if (key.length !== known.length || key.some((part, at) => part !== known[at])) {
      document = createPagedDocument(language, languages);
      known = key;
    }
    return document;
  };
}
