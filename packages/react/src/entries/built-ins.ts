import { commonLanguages } from "@tintline/languages";
import { type ThemeName, themes } from "@tintline/themes";
import type { BuiltIns } from "../highlight/types";
import { languageOfPrism } from "./own-prism";

export const builtIns: BuiltIns = {
  languages: commonLanguages,
  languageOfPrism,
  themeNamed(name) {
    if (Object.hasOwn(themes, name)) return themes[name as ThemeName];
    throw new TypeError(`Tintline: there is no theme "${name}". The themes are ${Object.keys(themes).join(", ")}.`);
  },
};
