import type { Language, Properties } from "@tintline/core";
import {
  type Block,
  createBlock,
  digitsOf,
  labelOf,
  mergeProperties,
  type PartName,
  partStyle,
  type Styler,
  withBlockStyles,
} from "@tintline/core/internal";
import { useMemo } from "react";
import { stylerFor } from "../highlight/styler-for";
import type { ListingOptions } from "./types";
import { useWritesHtml } from "../highlight/use-writes-html";

/** The props of every element of a block. It keeps its identity while the code grows. */
export interface Look {
  styler: Styler;
  block: Block;
  startLine: number;
  writesHtml: boolean;
  /** Adds the parts' classes to `base` and, with a theme, their styles. */
  part(base: Properties, ...names: (PartName | false | undefined)[]): Properties;
}

export function useLook(options: ListingOptions, language: Language, lineCount: number): Look {
  const { classPrefix = "", lineNumbers, startLine = 1, wrap, tabSize } = options;
  if (!Number.isSafeInteger(startLine) || startLine < 0) {
    throw new RangeError(`Tintline: startLine must be a whole number from 0, not ${String(startLine)}.`);
  }
  const styler = stylerFor({ ...options, plugins: withBlockStyles(options.plugins) }, language);
  const label = labelOf(options.language);
  const digits = lineNumbers ? digitsOf(startLine + lineCount - 1) : 0;
  const writesHtml = useWritesHtml();

  return useMemo(() => {
    const block = createBlock(styler, { label, classPrefix, digits, wrap });
    if (tabSize !== undefined) {
      block.pre = mergeProperties(block.pre, styler.plain ? { style: { tabSize } } : { "data-tab-size": tabSize });
    }
    const addPart = (props: Properties, name: PartName | false | undefined): Properties =>
      name ? mergeProperties(props, { className: classPrefix + name, style: styler.plain && partStyle(name) }) : props;
    return { styler, block, startLine, writesHtml, part: (base, ...names) => names.reduce(addPart, base) };
  }, [styler, label, classPrefix, digits, wrap, tabSize, startLine, writesHtml]);
}
