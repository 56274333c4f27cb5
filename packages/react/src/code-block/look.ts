import type { Language } from "@tintline/core";
import { type Block, createBlock, labelOf, numberDigits, withBlockStyles } from "@tintline/core/internal";
import { useMemo } from "react";
import { stylerFor } from "../highlight/styler-for";
import { useWritesHtml } from "../highlight/use-writes-html";
import type { ListingOptions } from "./types";

/** The props of every element of a block. It keeps its identity while the code grows. */
export interface Look extends Block {
  startLine: number;
  writesHtml: boolean;
}

export function useLook(options: ListingOptions, language: Language, lineCount: number): Look {
  const { classPrefix, startLine = 1, wrap, tabSize } = options;
  const styler = stylerFor({ ...options, plugins: withBlockStyles(options.plugins) }, language);
  const label = labelOf(options.language);
  const digits = numberDigits(options, lineCount);
  const writesHtml = useWritesHtml();
  return useMemo(
    () => ({ ...createBlock(styler, { label, classPrefix, digits, wrap, tabSize }), startLine, writesHtml }),
    [styler, label, classPrefix, digits, wrap, tabSize, startLine, writesHtml],
  );
}
