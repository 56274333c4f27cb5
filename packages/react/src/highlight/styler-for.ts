import type { Language } from "@tintline/core";
import { defaultTheme, getStyler, type Styler } from "@tintline/core/internal";
import type { HighlightSettings } from "./types";

/** The same settings give the same styler, so it needs no memo. */
export const stylerFor = (
  { theme = defaultTheme, plugins, classPrefix }: HighlightSettings,
  language: Language,
): Styler => getStyler(theme, language, plugins, classPrefix);
