import { themes } from "@tintline/react";
import { importedThemes } from "@tintline/themes/imported";

export const allThemes = { ...importedThemes, ...themes };

export type AnyThemeName = keyof typeof allThemes;
