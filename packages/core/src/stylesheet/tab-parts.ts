import type { PartTable } from "../block/parts";

/** What `CodeTabs` adds to the shared parts. */
export const TAB_PARTS = {
  "code-tab-bar": { boxSizing: "border-box", padding: "0 1ch 0 0" },
  "code-tab-bar-with-copy": { padding: "0 2.5em 0 0" },
  "code-tab-dots": { display: "flex", margin: "0 -.5ch 0 2ch" },
  "code-tab-list": {
    display: "flex",
    flex: "auto",
    alignSelf: "stretch",
    overflowX: "auto",
    scrollbarWidth: "thin",
    // A tab that is cut off fades, so that its start is not taken for the whole name.
    maskImage: "linear-gradient(to left,#0000,#000 2ch)",
  },
  "code-tab": { padding: ".5em 2ch", borderBottom: "0 solid" },
  // A border, because forced colours would take a shadow or a background away.
  "code-tab-selected": { borderBottom: "2px solid", padding: "calc(.5em + 2px) 2ch .5em" },
  "code-switch": {
    visibility: "if(media(overflow-block:paged):hidden)",
    display: "flex",
    alignItems: "center",
    gap: "1ch",
    padding: ".4em 1ch",
    fontSize: ".85em",
  },
} satisfies PartTable;
