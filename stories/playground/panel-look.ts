import { themes } from "@tintline/react";

/** The panels keep the page's own look, whatever theme is being tried. */
export const panelLook = {
  theme: { light: themes.tintlineLight, dark: themes.tintlineDark },
  className: "pg-listing",
  style: { margin: 0, height: "22em", boxSizing: "border-box", fontSize: 13, borderRadius: 10 },
} as const;
