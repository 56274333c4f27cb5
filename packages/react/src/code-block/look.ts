import type { Language } from "@tintline/core";
import {
  type Block,
  createBlock,
  defaultTheme,
  getStyler,
  labelOf,
  numberDigits,
  withBlockStyles,
} from "@tintline/core/internal";
import { useMemo } from "react";
import type { ListingOptions } from "./types";
import { useWritesHtml } from "./use-writes-html";

/** The props of every element of a block. It keeps its identity while the code grows. */
export interface Look extends Block {
  startLine: number;
  writesHtml: boolean;
}

export type LookOptions = ListingOptions & Pick<Block["settings"], "hasOwnBackground">;

export function useLook(options: LookOptions, language: Language, lineCount: number): Look {
  const { theme = defaultTheme, classPrefix, startLine = 1, wrap, tabSize, hasOwnBackground } = options;
  const styler = getStyler(theme, language, withBlockStyles(options.plugins), classPrefix);
  const label = labelOf(options.language);
  const digits = numberDigits(options, lineCount);
  const writesHtml = useWritesHtml();
  return useMemo(
    () => ({
      ...createBlock(styler, { label, language, classPrefix, digits, wrap, tabSize, hasOwnBackground }),
      startLine,
      writesHtml,
    }),
    [styler, label, language, classPrefix, digits, wrap, tabSize, hasOwnBackground, startLine, writesHtml],
  );
}
