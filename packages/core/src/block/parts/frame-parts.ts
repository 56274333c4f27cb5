import type { ResolvedStyle } from "../../theme/theme";
import { inPrint } from "../print";
import { defineParts, UNSELECTABLE } from "./part";

/** A `button` with none of the browser's look. */
export const BARE_BUTTON: ResolvedStyle = {
  flex: "none",
  margin: 0,
  padding: 0,
  border: "0 solid",
  backgroundColor: "transparent",
  color: "inherit",
  font: "inherit",
  whiteSpace: "nowrap",
  cursor: "pointer",
  outlineOffset: "-2px",
  WebkitUserSelect: "none",
  userSelect: "none",
};

/** With it, a height given to the frame makes the code scroll under its header. */
export const COLUMN: ResolvedStyle = { display: "flex", flexDirection: "column", minWidth: 0, minHeight: 0 };

/** What goes around the code. */
export const frameParts = /* @__PURE__ */ defineParts(({ inset, border, edge, textFont }) => ({
  frame: {
    style: {
      ...COLUMN,
      position: "relative",
      boxSizing: "border-box",
      margin: "1em 0",
      overflow: "hidden",
      direction: "ltr",
    },
    // The edge is an outline, since an inline border would beat an app's class. The variable turns off the stylesheet's.
    inline: { padding: edge, outline: border, outlineOffset: "-1px", "--tintline-border": 0 },
  },
  /** Added to the `pre` in a frame. */
  body: {
    style: {
      flex: "auto",
      margin: 0,
      border: 0,
      borderRadius: 0,
      backgroundColor: "transparent",
      color: "inherit",
      font: "inherit",
      outlineOffset: "-2px",
    },
  },
  header: {
    className: "code-header code-title",
    themeKey: "code-title",
    style: {
      display: "flex",
      flex: "none",
      alignItems: "center",
      gap: ".5ch",
      boxSizing: "border-box",
      minHeight: "2.75em",
      margin: 0,
      padding: `0 .75ch 0 ${inset}`,
      borderBottom: border,
      backgroundColor: "#8881",
      font: "inherit",
    },
    inline: { color: "inherit" },
  },
  dots: { style: { flex: "none", marginRight: "1.5ch" } },
  title: {
    className: "code-name",
    // A title follows its own script, whatever the page's is.
    style: { flex: "auto", padding: ".5em 1.25ch .5em 0", overflowWrap: "anywhere", unicodeBidi: "plaintext" },
    // The right padding balances the dots, less what a button takes.
    when: {
      "data-centred": { paddingRight: "calc(3.5em + 3.25ch)", textAlign: "center" },
      "data-centred=button": { paddingRight: "calc(1.5em + 2.75ch)" },
    },
  },
  languageLabel: { themeKey: "code-language-label", style: { flex: "none", marginRight: "1.5ch", fontSize: ".85em" } },
  copyButton: {
    style: {
      ...BARE_BUTTON,
      display: "inline-flex",
      alignItems: "center",
      justifyContent: "center",
      gap: ".5ch",
      minWidth: "2em",
      height: "2em",
      borderRadius: "5px",
      strokeWidth: 1.25,
      strokeLinecap: "round",
      strokeLinejoin: "round",
    },
    inline: { visibility: inPrint("hidden") },
    when: {
      "data-floating": {
        position: "absolute",
        top: ".4em",
        right: ".4em",
        margin: edge,
        border,
        backgroundColor: "inherit",
      },
    },
  },
  /** The result of copying, for screen readers. Others see the icon change. */
  status: {
    style: {
      ...UNSELECTABLE,
      position: "absolute",
      width: "1px",
      height: "1px",
      overflow: "hidden",
      clipPath: "inset(50%)",
      whiteSpace: "nowrap",
    },
  },
  caption: {
    className: "code-caption code-title",
    themeKey: "code-title",
    style: {
      flex: "none",
      margin: 0,
      padding: ".6em 1.3em",
      borderTop: border,
      backgroundColor: "#8881",
      fontFamily: textFont,
      fontSize: ".93em",
      overflowWrap: "anywhere",
      unicodeBidi: "plaintext",
    },
    inline: { color: "inherit" },
  },
}));
