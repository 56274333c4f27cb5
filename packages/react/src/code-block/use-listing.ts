import type { Language, Line, Plugin } from "@tintline/core";
import {
  type Block,
  canResume,
  copiedText,
  createPipeline,
  MAX_LENGTH,
  plainText,
  splitLines,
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
import { NOT_LATE, type Sight, useSight, useTokenizingAhead } from "../sight/use-sight";
import { canTokenizeLate } from "../sight/use-waiting";
import { CHUNK_LINES } from "./chunk";
import type { ListingOptions } from "./types";
import { type BlockOptions, useBlock } from "./use-block";
import { useWritesHtml } from "./use-writes-html";

/** Highlighted code, ready to be laid out. */
export interface Listing {
  code: string;
  /** A string is a line that is not tokenized yet. */
  lines: (Line | string)[];
  /** All the lines, tokenized. */
  allLines(): Line[];
  block: Block;
  writesHtml: boolean;
  sight: Sight;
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

/** How many lines from the top must be tokenized. */
function reachOf({ shown, ahead }: Sight, language: Language): number {
  let reach = ahead;
  for (const key of shown) reach = Math.max(reach, (key + 1) * CHUNK_LINES);
  // A grammar of Prism's reads a text only as a whole.
  return reach === 0 || canResume(language) ? reach : Infinity;
}

export function useListing(given: Bound<BlockOptions>): Listing {
  const options = withImpliedPlugin(given);
  const { languages, eager } = options;
  const code = shownCode(options.code);
  const language = useLanguage(options);
  const plugins = usePlugins(options);
  const writesHtml = useWritesHtml();
  const ownSight = useSight();
  const sight = eager ? NOT_LATE : ownSight;

  const mayCut = sight.isLate && code.length <= MAX_LENGTH && canTokenizeLate(code, plugins);
  const texts = useMemo(() => (mayCut ? splitLines(code) : []), [mayCut, code]);
  const reach = mayCut ? reachOf(sight, language) : Infinity;
  const isCut = reach < texts.length;
  useTokenizingAhead(sight, isCut ? texts.length : 0);
  const top = { code: isCut ? texts.slice(0, reach).join("\n") : code, language: reach > 0 ? language : plainText };
  const tokenized = useLines({ ...top, languages, plugins: isCut ? undefined : plugins }).lines;
  const lines = isCut ? [...tokenized.slice(0, reach), ...texts.slice(reach)] : tokenized;
  // A pipeline of its own, so that the lines which are drawn keep their identity.
  const wholePipeline = useMemo(() => createPipeline(), []);
  const allLines = (): Line[] => (isCut ? wholePipeline(code, language, languages) : tokenized);

  const block = useBlock(options, language, numberDigits(options, lines.length));
  return {
    code,
    lines,
    allLines,
    block,
    writesHtml,
    sight,
    // Only a plugin can fold a line.
    stretches: plugins?.length && !isCut ? stretchesOf(tokenized) : [{ start: 0, end: lines.length, isFolded: false }],
    text: (copyAll) => copiedText(allLines(), block.settings, copyAll),
  };
}
