import { type Line, markLines, type Plugin } from "@tintline/core";
import { withoutFinalBreak } from "@tintline/core/internal";
import { useMemo } from "react";
import type { Bound } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { useLines } from "../highlight/use-lines";
import { type Look, useLook } from "./look";
import type { ListingOptions } from "./types";

/** Highlighted code, ready to be laid out. */
export interface Listing {
  lines: Line[];
  look: Look;
  /** The code as it is shown. */
  text(): string;
}

/** The `code` prop as a block shows it. */
export function shownCode(given: string | null | undefined): string {
  const code = given ?? "";
  if (typeof code !== "string") throw new TypeError(`Tintline: the code must be a string, not ${typeof code}.`);
  return withoutFinalBreak(code);
}

/** The plugins, with one for `marks`. */
export const usePlugins = ({ plugins, marks }: ListingOptions): readonly Plugin[] | undefined =>
  useMemo(() => (marks ? [...(plugins ?? []), markLines(marks)] : plugins), [plugins, marks]);

const textOf = (line: Line): string => (line[0]?.empty ? "" : line.map((token) => token.content).join(""));

export function useListing(options: Bound<ListingOptions>): Listing {
  const code = shownCode(options.code);
  const language = useLanguage(options);
  const { lines } = useLines({
    code,
    language,
    languages: options.languages,
    plugins: usePlugins(options),
    theme: null,
  });
  return {
    lines,
    look: useLook(options, language, lines.length),
    text: () => (options.plugins?.length ? lines.map(textOf).join("\n") : code),
  };
}
