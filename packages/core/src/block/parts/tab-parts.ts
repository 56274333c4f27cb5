import { inPrint } from "../print";
import { BARE_BUTTON, COLUMN } from "./frame-parts";
import { negative } from "./metrics";
import { defineParts } from "./part";

/** What tabs add to a frame. */
export const tabParts = /* @__PURE__ */ defineParts(({ inset }) => ({
  tabList: {
    style: {
      display: "flex",
      flex: "auto",
      alignSelf: "stretch",
      overflowX: "auto",
      scrollbarWidth: "thin",
      // A tab that is cut off fades, so that its start is not taken for the whole name.
      maskImage: "linear-gradient(to left,#0000,#000 2ch)",
    },
    // The first tab's own padding takes the place of the header's.
    when: { "data-leading": { marginLeft: negative(inset) } },
  },
  tab: {
    style: { ...BARE_BUTTON, padding: `.5em ${inset}`, borderBottom: "0 solid" },
    // A border, because forced colours would take a shadow or a background away.
    when: { "aria-selected=true": { borderBottom: "2px solid", padding: `calc(.5em + 2px) ${inset} .5em` } },
  },
  tabPanel: { style: { ...COLUMN, flex: "auto" } },
  commentSwitch: {
    className: "code-switch",
    style: {
      ...BARE_BUTTON,
      display: "flex",
      alignItems: "center",
      gap: "1ch",
      padding: ".4em 1ch",
      fontSize: ".85em",
    },
    inline: { visibility: inPrint("hidden") },
  },
}));
