import { defineParts, UNSELECTABLE } from "./part";

/** Until the reader begins on the old side, a selection takes the new text. */
const selectable = (side: string, fallback: string): Record<string, string> => ({
  WebkitUserSelect: `var(--code-diff-${side},${fallback})`,
  userSelect: `var(--code-diff-${side},${fallback})`,
});

/** What `CodeDiff` adds to a block. */
export const diffParts = /* @__PURE__ */ defineParts(({ right, left, textStart, textFont, border }) => ({
  /** Two lines side by side. */
  diffRow: { style: { display: "grid", gridTemplateColumns: "50% 50%" } },
  diffBefore: { style: selectable("before", "none") },
  diffAfter: { style: { borderLeft: border, ...selectable("after", "text") } },
  // The side of a row that has no line. The stripes repeat three times in the height of a line, so they meet across rows.
  diffGap: { style: { ...UNSELECTABLE, background: "repeating-linear-gradient(-45deg,#8883 0 1px,#0000 0 4.95px)" } },
  // Forced colours take the background away, and show the outline in its place.
  diffWord: { style: { borderRadius: "4px", outline: "1px solid transparent" } },
  /** How a line ends, in words. */
  diffEnding: { style: { ...UNSELECTABLE, display: "block", fontStyle: "italic" } },
  /** A hunk's header, or a notice. */
  hunkHeader: {
    themeKey: "code-fold",
    style: { ...UNSELECTABLE, display: "block", padding: `.15em ${right} .15em ${left}` },
  },
  /** The notes of one side, under a row. */
  diffNotes: {
    style: { display: "block", padding: `0 ${right} 0 ${textStart}` },
    when: { "data-second": { borderLeft: border } },
  },
  /** The row above a hunk that holds the app's buttons. They stay in view while the code scrolls sideways. */
  hunkBar: { themeKey: "code-fold", style: { ...UNSELECTABLE, display: "flex", justifyContent: "flex-end" } },
  hunkActions: {
    style: {
      position: "sticky",
      right: 0,
      display: "flex",
      gap: "1ch",
      padding: `.2em ${right}`,
      fontFamily: textFont,
    },
  },
  /** In the header: what became of the file, or a count of lines. */
  diffTag: {
    style: { flex: "none", padding: ".15em .75ch", borderRadius: "4px", background: "#8882", fontSize: ".85em" },
    when: {
      "data-kind=file": { marginLeft: "1ch" },
      "data-kind=inserted": { background: "#28b45033" },
      "data-kind=deleted": { background: "#f0505033" },
    },
  },
}));
