import { definePlugin, type Plugin, type PluginHooks } from "@tintline/core";
import { changeSpans, createTypeAdder, splitLines, textOf, withoutFinalBreak } from "@tintline/core/internal";
import * as React from "react";
import { findHits, locateHit, type Query, spansOf } from "./find-hits";
import type { DiffReader, LinePlace, SearchedLines } from "./line-place";
import { seek } from "./scroll-to-line";
import { useAnnouncement } from "./use-announcement";
import { type GetBlockProps, useBeforePaint, useBlockProps } from "./use-block-props";

/** The options of `useSearch`. */
export interface SearchOptions extends Query {
  /** The block's code. For a diff, its `before` or its `after` to search that side, or its patch or nothing for both. */
  code?: string | null;
  /** What a screen reader says of a result, for translation. */
  announce?: (result: Pick<SearchResult, "count" | "index" | "current" | "error">) => string;
}

export interface SearchResult {
  count: number;
  /** Of the current hit, from 0. With no hits it is -1. */
  index: number;
  /** The line of the current hit. */
  current: LinePlace | null;
  /** Why the expression is malformed. */
  error: string | null;
  next(): void;
  previous(): void;
  getBlockProps: GetBlockProps;
}

/** What the block shows, which is not `code` once notation or escapes are taken out, and the number of its first line. */
interface Shown {
  source?: string | ((code?: string | null) => SearchedLines);
  startLine?: number;
}

const describe: NonNullable<SearchOptions["announce"]> = ({ count, index, current, error }) =>
  error ?? (current ? `Match ${index + 1} of ${count}, line ${current.line}` : "No matches");

/** Inline colours leave a token no class, so the current hit gets an element to be found by. */
const CURRENT = { "data-current-match": "" };

const keyOf = ({ line, side, file }: LinePlace): string => `${line} ${side} ${file}`;

function markHits(
  pattern: RegExp,
  places: LinePlace[] | undefined,
  currentKey: string,
  nth: number,
): PluginHooks["tokens"] {
  const [mark, markCurrent] = [createTypeAdder("search-match"), createTypeAdder("search-match search-current")];
  const searched = places && new Set(places.map(keyOf));
  return (tokens, line, { startLine = 1, side, file }) => {
    const text = textOf(tokens);
    if (text.search(pattern) < 0) return tokens;
    const key = keyOf({ line: startLine + line - 1, side, file });
    const matches = searched?.has(key) === false ? [] : spansOf(text, pattern);
    const current = key === currentKey && matches[nth];
    return changeSpans(tokens, matches, (piece, match) =>
      match === current ? { ...markCurrent(piece), ranges: [...(piece.ranges ?? []), CURRENT] } : mark(piece),
    );
  };
}

/** Finds text in the source of a block, marks it, and scrolls from hit to hit. */
export function useSearch({ code, query, regex, caseSensitive, announce = describe }: SearchOptions): SearchResult {
  // The plugin writes this as the block renders.
  const reported = React.useRef<Shown>({});
  const [shown, setShown] = React.useState<Shown>({});
  const { source = withoutFinalBreak(code ?? ""), startLine = 1 } = shown;
  const isSearching = Boolean(query);
  const diffCode = typeof source === "string" ? undefined : code;
  const { texts, places } = React.useMemo((): SearchedLines => {
    if (!isSearching) return { texts: [] };
    return typeof source === "string" ? { texts: splitLines(source) } : source(diffCode);
  }, [isSearching, source, diffCode]);

  // A RegExp is often written in place.
  const asked = `${regex} ${caseSensitive} ${typeof query} ${query}`;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `asked` stands for the three.
  const hits = React.useMemo(() => findHits(texts, { query, regex, caseSensitive }), [texts, asked]);
  const count = hits.totals.at(-1) ?? 0;

  // An object, so that a step which comes round to the same hit still scrolls.
  const [step, setStep] = React.useState({ asked, index: 0 });
  if (step.asked !== asked) setStep({ asked, index: 0 });
  const index = Math.min(step.asked === asked ? step.index : 0, count - 1);
  const moveBy = (by: number) => (): void =>
    setStep((old) => ({ asked, index: (Math.min(old.index, count - 1) + by + count) % count || 0 }));

  const [at, nth] = React.useMemo(() => locateHit(hits, index), [hits, index]);
  const current = count > 0 ? (places?.[at] ?? { line: startLine + at }) : null;
  const currentKey = current ? keyOf(current) : "";
  const { pattern } = hits;
  const plugin = React.useMemo((): (Plugin & DiffReader) | undefined => {
    if (!pattern) return;
    const marker = definePlugin({
      code(text, { startLine }) {
        reported.current = { source: text, startLine };
        return text;
      },
      tokens: markHits(pattern, places, currentKey, nth),
    });
    return { ...marker, readDiff: (linesFor) => (reported.current = { source: linesFor }) };
  }, [pattern, places, currentKey, nth]);
  const [root, getBlockProps] = useBlockProps(plugin);

  const scrolledFor = React.useRef<object>(undefined);
  useBeforePaint(() => {
    // What an earlier query or block reported would hide a change of `code`.
    const told = plugin && root ? reported.current : {};
    if (told.source !== shown.source || told.startLine !== shown.startLine) setShown(told);
    // More code may move the current hit, but only a new query or a step scrolls.
    else if (root && current && scrolledFor.current !== step) {
      scrolledFor.current = step;
      seek(root, current, "[data-current-match]");
    }
  });

  const result = { count, index, current, error: hits.error ?? null };
  useAnnouncement(root, isSearching ? announce(result) : "");
  return { ...result, next: moveBy(1), previous: moveBy(-1), getBlockProps };
}
