import type { NamedTheme } from "./named-theme";
import byverduDracula from "./byverduDracula.json";
import dracula from "./dracula.json";
import duotoneDark from "./duotoneDark.json";
import duotoneLight from "./duotoneLight.json";
import github from "./github.json";
import gruvboxMaterialDark from "./gruvboxMaterialDark.json";
import gruvboxMaterialLight from "./gruvboxMaterialLight.json";
import jettwaveDark from "./jettwaveDark.json";
import jettwaveLight from "./jettwaveLight.json";
import laserwave from "./laserwave.json";
import nightOwl from "./nightOwl.json";
import nightOwlLight from "./nightOwlLight.json";
import oceanicNext from "./oceanicNext.json";
import okaidia from "./okaidia.json";
import oneDark from "./oneDark.json";
import oneLight from "./oneLight.json";
import palenight from "./palenight.json";
import shadesOfPurple from "./shadesOfPurple.json";
import synthwave84 from "./synthwave84.json";
import tintlineDark from "./tintlineDark.json";
import tintlineLight from "./tintlineLight.json";
import ultramin from "./ultramin.json";
import vsDark from "./vsDark.json";
import vsLight from "./vsLight.json";

/** The name of a bundled theme. */
export type ThemeName =
  | "byverduDracula"
  | "dracula"
  | "duotoneDark"
  | "duotoneLight"
  | "github"
  | "gruvboxMaterialDark"
  | "gruvboxMaterialLight"
  | "jettwaveDark"
  | "jettwaveLight"
  | "laserwave"
  | "nightOwl"
  | "nightOwlLight"
  | "oceanicNext"
  | "okaidia"
  | "oneDark"
  | "oneLight"
  | "palenight"
  | "shadesOfPurple"
  | "synthwave84"
  | "tintlineDark"
  | "tintlineLight"
  | "ultramin"
  | "vsDark"
  | "vsLight";

/** The bundled themes, by name. */
export const themes = {
  byverduDracula,
  dracula,
  duotoneDark,
  duotoneLight,
  github,
  gruvboxMaterialDark,
  gruvboxMaterialLight,
  jettwaveDark,
  jettwaveLight,
  laserwave,
  nightOwl,
  nightOwlLight,
  oceanicNext,
  okaidia,
  oneDark,
  oneLight,
  palenight,
  shadesOfPurple,
  synthwave84,
  tintlineDark,
  tintlineLight,
  ultramin,
  vsDark,
  vsLight,
} as Record<ThemeName, NamedTheme>;

export type { NamedTheme };
