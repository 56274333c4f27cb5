import { allLanguages } from "@tintline/languages/all";
import { examples } from "./examples";
import { allThemes, type AnyThemeName } from "./themes";

/** All that a visitor can change, and so all that a link holds. */
export interface Settings {
  code: string;
  /** Empty to detect it. */
  language: string;
  theme: AnyThemeName | "custom";
  /** The text of the custom theme. It is kept while another theme is tried. */
  themeJson: string;
  lineNumbers: boolean;
  wrap: boolean;
}

export type Change = (changes: Partial<Settings>) => void;

export const DEFAULTS: Settings = {
  code: examples.TSX,
  language: "",
  theme: "tintlineDark",
  themeJson: "",
  lineNumbers: true,
  wrap: false,
};

/** In the editor, and in all that is copied from it. */
export const TAB_SIZE = 2;

/** For settings that come from outside: a link, or the browser's storage. */
export const areSettings = (settings: Settings): boolean =>
  Object.entries(DEFAULTS).every(([name, value]) => typeof settings[name as keyof Settings] === typeof value) &&
  (settings.theme === "custom" || Object.hasOwn(allThemes, settings.theme)) &&
  (!settings.language || allLanguages.has(settings.language));
