import type { Properties } from "@tintline/core";
import { DIFF_PARTS } from "@tintline/core/internal";
import type { Look } from "../code-block/look";
import type { DiffLine } from "./change";

type Kind = DiffLine["kind"];

/** The one column of the unified view, or a side of the split view. */
export type Column = "both" | "before" | "after";

export type DiffLook = ReturnType<typeof createDiffLook>;

/** The props of every element of a diff, made once for all its lines. */
export function createDiffLook(block: Look) {
  const part = block.partsOf(DIFF_PARTS);
  const themed = (type: string): Properties => block.styler.token({ types: [type] });
  const byKind = (propsOf: (kind: Kind) => Properties): Record<Kind, Properties> => ({
    unchanged: propsOf("unchanged"),
    deleted: propsOf("deleted"),
    inserted: propsOf("inserted"),
  });
  const cellsIn = (column: Column): Record<Kind, Properties> =>
    byKind((kind) => {
      // The other side says the same.
      const isCopy = kind === "unchanged" && column === "before";
      const base = kind === "unchanged" ? { "aria-hidden": isCopy || undefined } : themed(`line-${kind}`);
      return part(base, "code-diff-line", column !== "both" && `code-diff-${column}`);
    });

  return {
    block,
    part,
    box: block.part({}, "code-chunk"),
    band: part(themed("code-fold"), "code-diff-band"),
    row: part({}, "code-diff-row"),
    gap: part({}, "code-diff-gap"),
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
