import type { PartTable } from "../block/parts";

/** What `CodeDiff` adds to the layout of a block. Its rows reach over the block's padding, as a marked line does. */
export const DIFF_PARTS = {
  "code-diff": { padding: "0 2ch" },
  "code-diff-rows": { display: "block", margin: "0 -2ch" },
  "code-diff-rough": { contentVisibility: "auto", containIntrinsicSize: "auto 0 auto 64lh" },
  "code-diff-row": { display: "grid", gridTemplateColumns: "50% 50%" },
  "code-diff-line": {
    display: "grid",
    gridTemplateColumns: "auto minmax(0,1fr)",
    columnGap: "1ch",
    paddingRight: "2ch",
  },
  // Until the reader begins on the old side, what is selected is the new text.
  "code-diff-before": {
    WebkitUserSelect: "var(--code-diff-before,none)",
    userSelect: "var(--code-diff-before,none)",
  },
  "code-diff-after": {
    borderLeft: "1px solid #8884",
    WebkitUserSelect: "var(--code-diff-after,text)",
    userSelect: "var(--code-diff-after,text)",
  },
  // The side of a row that has no line. The stripes repeat three times in the height of a line, so they meet across rows.
  "code-diff-gap": {
    background: "repeating-linear-gradient(-45deg,#8883 0 1px,#0000 0 4.95px)",
    WebkitUserSelect: "none",
    userSelect: "none",
  },
  "code-diff-gutter": { padding: "0 1ch", whiteSpace: "pre", WebkitUserSelect: "none", userSelect: "none" },
  // Forced colours take the background away, and show the outline in its place.
  "code-diff-word": { borderRadius: "4px", outline: "1px solid transparent" },
  "code-diff-ending": {
    gridColumn: "2",
    fontStyle: "italic",
    WebkitUserSelect: "none",
    userSelect: "none",
  },
  "code-diff-band": {
    display: "block",
    margin: "0 -2ch",
    padding: ".15em 2ch",
    WebkitUserSelect: "none",
    userSelect: "none",
  },
  "code-diff-tag": {
    marginLeft: "1ch",
    padding: ".15em .75ch",
    borderRadius: "4px",
    background: "#8882",
    fontSize: ".85em",
  },
  "code-diff-inserted": { float: "right", background: "#28b45033" },
  "code-diff-deleted": { float: "right", background: "#f0505033" },
} satisfies PartTable;
