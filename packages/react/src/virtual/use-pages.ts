import type { Language, Line, Token } from "@tintline/core";
import { applyLinePlugins, cached, checkPlugins, createPipeline, textOf } from "@tintline/core/internal";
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
  /** The text of the lines from the index `from` up to `to`, with their breaks. A dropped line has none. */
  textsOf(from: number, to: number): string[];
  /** Tokenizes the whole code, and keeps nothing. */
  allLines(): Line[];
}

/** The pipeline, a page at a time. */
export function usePages(options: ListingOptions, language: Language): Pages {
  const languages = useEmbeddableLanguages(options.languages);
  checkPlugins(options.plugins);
  const plugins = usePlugins(options);
  const code = shownCode(options.code);
  const { startLine = 1 } = options;

  // An array of languages is often written in place, so it is compared by its members.
  const documentFor = useMemo(() => createDocumentCache(), []);
  const document = documentFor(language, languages);

  const pages = useMemo((): Pages => {
    const context = { language, startLine };
    const finished = new WeakMap<Token[][], (Line | undefined)[]>();
    function linesOf(page: number): (Line | undefined)[] {
      const source = document.linesOf(page);
      if (!plugins?.length) return source;
      const first = page * PAGE_LINES + 1;
      return cached(finished, source, () =>
        source.map((line, at) => applyLinePlugins(line, first + at, plugins, context)),
      );
    }
    function textAt(index: number): string {
      const page = Math.floor(index / PAGE_LINES);
      // A page that is not reached is plain, and plugins that go by tokens would give other text for it.
      while (!document.advance(page));
      const line = linesOf(page)[index % PAGE_LINES];
      if (!line) return "";
      return (line[0]?.empty ? "" : textOf(line)) + (index < document.lineCount - 1 ? "\n" : "");
    }
    return {
      document,
      text: plugins?.reduce((text, plugin) => plugin.code?.(text, context) ?? text, code) ?? code,
      allLines: () => createPipeline()(code, language, languages, plugins),
      linesOf,
      textsOf: (from, to) => Array.from({ length: to - from }, (_, at) => textAt(from + at)),
    };
  }, [document, code, language, languages, plugins, startLine]);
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
