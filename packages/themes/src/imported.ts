// For the command line and the playground. No published entry exports this: a page imports each of these by itself.
import type { RuleTheme } from "@tintline/core";
import catppuccinLatte from "./catppuccinLatte.json";
import catppuccinMocha from "./catppuccinMocha.json";
import darkPlus from "./darkPlus.json";
import githubDark from "./githubDark.json";
import githubLight from "./githubLight.json";
import lightPlus from "./lightPlus.json";
import nord from "./nord.json";
import oneDarkPro from "./oneDarkPro.json";
import rosePine from "./rosePine.json";
import tokyoNight from "./tokyoNight.json";
import vitesseDark from "./vitesseDark.json";
import vitesseLight from "./vitesseLight.json";

/** The themes that `pnpm themes` makes from those of VS Code. */
export const importedThemes = {
  catppuccinLatte,
  catppuccinMocha,
  darkPlus,
  githubDark,
  githubLight,
  lightPlus,
  nord,
  oneDarkPro,
  rosePine,
  tokyoNight,
  vitesseDark,
  vitesseLight,
} satisfies Record<string, RuleTheme>;

export { type ImportedThemeName, ORIGINALS } from "./originals";
