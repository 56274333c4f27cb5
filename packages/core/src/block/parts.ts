import { mergeProperties } from "../pipeline/merge-properties";
import type { ResolvedStyle } from "../theme/theme";
import type { Properties } from "../token";
import { FONT } from "./layout";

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
    display: "flex",
    alignItems: "center",
    borderRadius: "6px",
    WebkitUserSelect: "none",
    userSelect: "none",
  },
  "code-copy-floating": { top: ".7em", right: ".7em", border: HAIRLINE },
  "code-copy-button": { display: "grid", placeItems: "center", width: "2em", height: "2em", borderRadius: "5px" },
  "code-copy-result": { padding: "0 .25ch 0 1ch", fontSize: ".85em" },
  // Unlike padding, a border leaves the shorthands of a marked line alone. Its image keeps it unseen in forced colours.
  "code-beside-copy": { borderRight: "2.25em solid", borderImage: "linear-gradient(#0000 0 0) 1" },
  "code-fold-lines": { display: "block" },
  "code-fold-summary": { cursor: "pointer", WebkitUserSelect: "none", userSelect: "none" },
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
