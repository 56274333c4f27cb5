import type { Plugin } from "@tintline/core";
import { useCallback } from "react";
import type { DiffReader, LinePlace, SearchedLines } from "../hooks/line-place";
import type { FileChange, Hunk, Side } from "./change";
import { withoutBreak } from "./review-hunks";
import type { ChangeOptions } from "./types";

/** The number of a side's first line. A hunk that shows no numbers goes by its place in the patch. */
export const startOf = (hunk: Hunk, side: Side): number => hunk.starts?.[side] ?? hunk.offset + 1;

/** The lines of a change in the order of the unified view. An unchanged line counts once, on the new side. */
function searchedLines(files: FileChange[], only?: Side): SearchedLines {
  const texts: string[] = [];
  const places: LinePlace[] = [];
  for (const { name, hunks } of files) {
    for (const hunk of hunks) {
      for (const line of hunk.lines.concat(hunk.unsettled ?? [])) {
        if (only && line[only] === undefined) continue;
        const side = line.kind === "deleted" ? "before" : "after";
        const index = line[side] as number;
        texts.push(withoutBreak(hunk[side][index] as string));
        places.push({ line: startOf(hunk, side) + index, side, ...(name && { file: name }) });
      }
    }
  }
  return { texts, places };
}

/** Hands the lines to a search among the plugins. One that was given `before` or `after` as its code gets that side. */
export function useSearchedLines(
  files: FileChange[],
  { before, after }: ChangeOptions,
  plugins?: readonly Plugin[],
): void {
  const linesFor = useCallback(
    (code?: string | null): SearchedLines => {
      const side = code === after ? "after" : code === before ? "before" : undefined;
      return searchedLines(files, code ? side : undefined);
    },
    [files, before, after],
  );
  plugins?.forEach((plugin) => (plugin as DiffReader | undefined)?.readDiff?.(linesFor));
}
