import type { Properties } from "@tintline/core";
import { type AddParts, DIFF_PARTS } from "@tintline/core/internal";
import type { Look } from "../code-block/look";
import type { DiffLine } from "./change";

type Kind = DiffLine["kind"];

/** The one column of the unified view, or a side of the split view. */
export type Column = "both" | "before" | "after";

/** The props of the elements of a diff, made once for all its lines. */
export interface DiffLook {
  block: Look;
  part: AddParts<keyof typeof DIFF_PARTS>;
  /** Of an element that only holds rows. */
  box: Properties;
  /** Of a row with a hunk's header, or a notice. */
  band: Properties;
  cells: Record<Column, Record<Kind, Properties>>;
  gutters: Record<Kind, Properties>;
  words: Record<Kind, Properties>;
}

export function createDiffLook(block: Look): DiffLook {
  const part = block.partsOf(DIFF_PARTS);
  const themed = (type: string): Properties => block.styler.token({ types: [type] });
  const byKind = (propsOf: (kind: Kind) => Properties): Record<Kind, Properties> => ({
    unchanged: propsOf("unchanged"),
    deleted: propsOf("deleted"),
    inserted: propsOf("inserted"),
  });
  // The new side says all that an unchanged line on the old side does.
  const cellsIn = (column: Column): Record<Kind, Properties> =>
    byKind((kind) =>
      part(
        kind === "unchanged" ? { "aria-hidden": column === "before" || undefined } : themed(`line-${kind}`),
        "code-diff-line",
        column !== "both" && `code-diff-${column}`,
      ),
    );

  return {
    block,
    part,
    box: block.part({}, "code-chunk"),
    band: part(themed("code-fold"), "code-diff-band"),
    cells: { both: cellsIn("both"), before: cellsIn("before"), after: cellsIn("after") },
    gutters: byKind((kind) =>
      part(
        kind === "unchanged" ? { ...themed("line-number"), "aria-hidden": true } : { role: "img" },
        "code-diff-gutter",
      ),
    ),
    words: byKind((kind) => part(themed(`marked-${kind}`), "code-diff-word")),
  };
}
