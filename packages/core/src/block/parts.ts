import { mergeProperties } from "../pipeline/merge-properties";
import type { ResolvedStyle } from "../theme/theme";
import type { Properties } from "../token";
import { FONT } from "./layout";

const PROSE_FONT = "system-ui,sans-serif";
const HAIRLINE = "1px solid #8884";

/** What frames, folds and controls add to the layout of a block. */
export const PARTS = {
  // A column, so that a height given to the frame makes the code scroll under its title.
  "code-stack": { display: "flex", flexDirection: "column", minWidth: 0, minHeight: 0 },
  // The corners are the root's, so that a border, a shadow or a radius given to it fits.
  "code-root": {
    position: "relative",
    overflow: "hidden",
    borderRadius: "6px",
    direction: "ltr",
    fontFamily: FONT,
    fontSize: ".875em",
    lineHeight: 1.5,
  },
  "code-framed": { margin: 0, borderRadius: 0, fontFamily: "inherit", fontSize: "inherit", lineHeight: "inherit" },
  "code-body": { flex: "auto", outlineOffset: "-2px" },
  "code-bar": { display: "flex", flex: "none", alignItems: "center", minHeight: "2.75em" },
  "code-caption": { boxSizing: "border-box", padding: ".5em 2ch" },
  "code-caption-with-copy": { padding: ".5em 3em .5em 2ch" },
  // As much room at the right as the dots take at the left.
  "code-caption-centred": { padding: ".5em calc(3.5em + 4ch) .5em 2ch", textAlign: "center" },
  "code-label": { flex: "none", marginLeft: "2ch", fontSize: ".85em" },
  "code-footer": {
    flex: "none",
    padding: ".6em 1.3em",
    borderTop: HAIRLINE,
    borderBottom: 0,
    fontFamily: PROSE_FONT,
    fontSize: ".93em",
  },
  "code-name": { flex: "auto", unicodeBidi: "plaintext" },
  "code-dots": { flex: "none", marginRight: "2ch" },
  "code-button": {
    flex: "none",
    margin: 0,
    padding: 0,
    border: 0,
    background: "none",
    color: "inherit",
    font: "inherit",
    whiteSpace: "nowrap",
    cursor: "pointer",
    outlineOffset: "-2px",
    WebkitUserSelect: "none",
    userSelect: "none",
  },
  "code-copy": {
    position: "absolute",
    top: ".35em",
    right: ".35em",
    // On a screen this leaves a block, so what it holds floats.
    display: "if(media(overflow-block:paged):none)",
    borderRadius: "6px",
    WebkitUserSelect: "none",
    userSelect: "none",
  },
  "code-copy-floating": { top: ".7em", right: ".7em", border: HAIRLINE },
  "code-copy-button": {
    float: "right",
    display: "grid",
    placeItems: "center",
    width: "2em",
    height: "2em",
    borderRadius: "5px",
  },
  // With no text it takes no room.
  "code-copy-status": { float: "left", textIndent: "1ch", whiteSpace: "nowrap", fontSize: ".85em", lineHeight: 2.35 },
  // Unlike padding, a border leaves the shorthands of a marked line alone. Its image keeps it unseen in forced colours.
  "code-beside-copy": { borderRight: "2.25em solid", borderImage: "linear-gradient(#0000 0 0) 1" },
  // Docs sites style these two elements for their prose.
  "code-fold-lines": { display: "block", margin: 0, padding: 0, border: 0, background: "none" },
  "code-fold-summary": {
    display: "block",
    fontWeight: "inherit",
    lineHeight: 1.85,
    cursor: "pointer",
    outlineOffset: "-2px",
    WebkitUserSelect: "none",
    userSelect: "none",
  },
  // It takes over the summary's own marker, which turns as the fold opens.
  "code-fold-label": {
    position: "sticky",
    left: 0,
    display: "list-item",
    width: "fit-content",
    listStyle: "inherit",
    fontFamily: PROSE_FONT,
    fontSize: ".86em",
  },
  "code-note-row": {
    position: "sticky",
    left: 0,
    display: "block",
    width: "fit-content",
    // Where the code scrolls, the line may be much wider than the screen.
    maxWidth: "min(64ch,70vw)",
    boxSizing: "border-box",
    padding: ".2em 0 .4em min(var(--code-indent,0ch),12vw)",
    textIndent: 0,
    whiteSpace: "normal",
    WebkitUserSelect: "none",
    userSelect: "none",
  },
  "code-note-text": {
    display: "block",
    padding: ".25em .75em",
    borderRadius: "2px 8px 8px",
    fontFamily: PROSE_FONT,
    fontSize: ".9em",
    overflowWrap: "anywhere",
    unicodeBidi: "plaintext",
  },
  "code-chunk": { display: "block" },
  "code-virtual": { boxSizing: "border-box", maxHeight: "100vh" },
  "code-inline": {
    margin: 0,
    padding: ".15em .4em",
    borderRadius: "4px",
    fontFamily: FONT,
    fontSize: ".875em",
    whiteSpace: "pre-wrap",
    overflowWrap: "break-word",
    direction: "ltr",
    unicodeBidi: "isolate",
    WebkitBoxDecorationBreak: "clone",
    boxDecorationBreak: "clone",
  },
} satisfies PartTable;

export type PartName = keyof typeof PARTS;

/** Styles by class. A later part overrides an earlier one. */
export type PartTable<Name extends string = string> = Record<Name, ResolvedStyle>;

export type AddParts<Name extends string> = (base: Properties, ...names: (Name | false | undefined)[]) => Properties;

export function createPartAdder<Name extends string>(
  table: PartTable<Name>,
  classPrefix: string,
  isInline: boolean,
): AddParts<Name> {
  const add = (props: Properties, name: Name | false | undefined): Properties =>
    name ? mergeProperties(props, { className: classPrefix + name, style: isInline ? table[name] : undefined }) : props;
  return (base, ...names) => names.reduce(add, base);
}
