import { examples } from "./examples";
import type { AnyThemeName } from "./themes";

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
