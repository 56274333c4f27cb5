import type { ReactElement } from "react";
import type { Spot } from "./vscode-source";

export const THEME_PANEL_ID = "pg-theme-panel";

function selectInThemeEditor({ line, start, end }: Spot): void {
  const panel = document.getElementById(THEME_PANEL_ID);
  const textarea = panel?.querySelector("textarea");
  textarea?.focus({ preventScroll: true });
  textarea?.setSelectionRange(start, end);
  panel?.getElementsByClassName("token-line")[line - 1]?.scrollIntoView({ block: "center" });
}

/** Names a line of the theme's JSON, and on a click selects the value there. */
export const LineLink = ({ spot }: { spot: Spot }): ReactElement => (
  <button type="button" className="pg-line-link" onClick={() => selectInThemeEditor(spot)}>
    line {spot.line}
  </button>
);
