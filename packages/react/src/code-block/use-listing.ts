import type { Line, Plugin } from "@tintline/core";
import {
  type Block,
  copiedText,
  numberDigits,
  type Stretch,
  stretchesOf,
  withImpliedPlugin,
  withLinePlugins,
  withoutFinalBreak,
  withPlace,
} from "@tintline/core/internal";
import { useMemo } from "react";
import type { Bound } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { useLines } from "../highlight/use-lines";
import type { ListingOptions } from "./types";
import { type BlockOptions, useBlock } from "./use-block";
import { useWritesHtml } from "./use-writes-html";

/** Highlighted code, ready to be laid out. */
export interface Listing {
  code: string;
  lines: Line[];
  block: Block;
  writesHtml: boolean;
  stretches: Stretch[];
  /** What a copy button copies. */
  text(copyAll?: boolean): string;
}

/** The `code` prop as a block shows it. */
export function shownCode(given: string | null | undefined): string {
  const code = given ?? "";
  if (typeof code !== "string") throw new TypeError(`Tintline: the code must be a string, not ${typeof code}.`);
  return withoutFinalBreak(code);
}

/** The plugins, with those for marks, folds and notes. */
export const usePlugins = ({
  plugins,
  marks,
  collapse,
  notes,
  startLine = 1,
}: ListingOptions): readonly Plugin[] | undefined =>
  useMemo(
    () => withLinePlugins(withPlace(plugins, { startLine }), { marks, collapse, notes }, true),
    [plugins, marks, collapse, notes, startLine],
  );

export function useListing(given: Bound<BlockOptions>): Listing {
  const options = withImpliedPlugin(given);
  const code = shownCode(options.code);
  const language = useLanguage(options);
  const plugins = usePlugins(options);
  const { lines } = useLines({ code, language, languages: options.languages, plugins });
  const block = useBlock(options, language, numberDigits(options, lines.length));
  return {
    code,
    lines,
    block,
    writesHtml: useWritesHtml(),
    // Only a plugin can fold a line.
    stretches: plugins?.length ? stretchesOf(lines) : [{ start: 0, end: lines.length, isFolded: false }],
    text: (copyAll) => copiedText(lines, block.settings, copyAll),
  };
}
