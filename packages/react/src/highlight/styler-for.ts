import type { Language, Theme } from "@tintline/core";
import { getStyler, type Styler } from "@tintline/core/internal";
import vsDark from "@tintline/themes/vsDark";
import type { BuiltIns, HighlightSettings } from "./types";

/** The same settings give the same styler, so it needs no memo. */
export function stylerFor(
  { theme = vsDark, plugins, classPrefix }: HighlightSettings<string>,
  language: Language,
  { themeNamed }: BuiltIns,
): Styler {
  const named = themeNamed && typeof theme === "string" ? themeNamed(theme) : (theme as Theme | null);
  return getStyler(named, language, plugins, classPrefix);
}
