import type { Language } from "@tintline/core";
import { getStyler, type Styler } from "@tintline/core/internal";
import vsDark from "@tintline/themes/vsDark";
import type { HighlightSettings } from "./types";

/** The same settings give the same styler, so it needs no memo. */
export const stylerFor = ({ theme = vsDark, plugins, classPrefix }: HighlightSettings, language: Language): Styler =>
  getStyler(theme, language, plugins, classPrefix);
