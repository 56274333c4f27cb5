import type { Theme } from "@tintline/core";
import { labelOf } from "@tintline/core/internal";
import { commonLanguages } from "@tintline/languages";
import { hasStandIn } from "@tintline/languages/stand-ins";
import { type ThemeName, themes } from "@tintline/themes";
import type { Bind } from "../highlight/types";
import { languageOfPrism } from "./own-prism";

function themeNamed(name: string): Theme {
  if (Object.hasOwn(themes, name)) return themes[name as ThemeName];
  throw new TypeError(`Tintline: there is no theme "${name}". The themes are ${Object.keys(themes).join(", ")}.`);
}

/** Knows the common languages and all themes by name, and the languages of the caller's Prism. */
export const withBuiltIns: Bind = ({ theme, prism, ...options }) => {
  const { language, languages = commonLanguages } = options;
  return {
    ...options,
    languages,
    theme: typeof theme === "string" ? themeNamed(theme) : theme,
    chosenLanguage: languageOfPrism(prism, labelOf(language)),
    builtInLanguages: commonLanguages,
    builtInIsStandIn: hasStandIn(labelOf(language), commonLanguages),
  };
};
