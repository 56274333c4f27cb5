import { type Line, markLines, type Plugin } from "@tintline/core";
import {
  copiedText,
  type Stretch,
  stretchesOf,
  withImpliedPlugin,
  withLinePlugins,
  withoutFinalBreak,
  createStreamReader,
} from "@tintline/core/internal";
import { useMemo } from "react";
import type { Bound } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { useLines } from "../highlight/use-lines";
import { type Look, type LookOptions, useLook } from "./look";
import type { ListingOptions } from "./types";

/** Highlighted code, ready to be laid out. */
export interface Listing {
  lines: Line[];
  look: Look;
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
export const usePlugins = ({ plugins, marks, collapse, notes }: ListingOptions): readonly Plugin[] | undefined =>
  useMemo(
    () => withLinePlugins(marks ? [...(plugins ?? []), markLines(marks)] : plugins, { collapse, notes }),
    [plugins, marks, collapse, notes],
  );

export function useListing(given: Bound<LookOptions>): Listing {
  const options = withImpliedPlugin(given);
  const code = shownCode(options.code);
  const language = useLanguage(options);
  const plugins = usePlugins(options);
  const { lines } = useLines({ code, language, languages: options.languages, plugins }, createStreamReader);
  const look = useLook(options, language, lines.length);
  return {
    lines,
    look,
    // Only a plugin can fold a line.
    stretches: plugins?.length ? stretchesOf(lines) : [{ start: 0, end: lines.length, isFolded: false }],
    text: (copyAll) => copiedText(lines, look.settings, copyAll),
  };
}
