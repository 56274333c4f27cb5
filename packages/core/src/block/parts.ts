import { toDeclarations } from "../theme/css-declarations";
import { escapeName } from "../theme/css-selectors";
import type { ResolvedStyle } from "../theme/theme";
import { FONT } from "./layout";

const HAIRLINE = "1px solid #8884";
const MOST_TAB_SIZE = 8;

/** What the React components add to the layout of a block, by class. A later part overrides an earlier one. */
const PARTS = {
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
  "code-tab-bar": { boxSizing: "border-box", padding: "0 1ch 0 0" },
  "code-tab-bar-with-copy": { padding: "0 2.5em 0 0" },
  "code-tab-dots": { display: "flex", margin: "0 -.5ch 0 2ch" },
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
  "code-switch": { display: "flex", alignItems: "center", gap: "1ch", padding: ".4em 1ch", fontSize: ".85em" },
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
} satisfies Record<string, ResolvedStyle>;

export type PartName = keyof typeof PARTS;

export const partStyle = (name: PartName): ResolvedStyle => PARTS[name];

/** The parts as rules. Each class is doubled, to outweigh the layout that it adds to. */
export function partsCss(classPrefix: string): string {
  const prefix = escapeName(classPrefix);
  let css = "";
  for (const [name, style] of Object.entries(PARTS))
    css += `${`.${prefix}${name}`.repeat(2)}{${toDeclarations(style)}}\n`;
  for (let size = 1; size <= MOST_TAB_SIZE; size++) {
    css += `.${prefix}prism-code[data-tab-size="${size}"]{tab-size:${size}}\n`;
  }
  return css;
}
