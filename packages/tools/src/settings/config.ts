import type { Language, Plugin, Theme, WordLists } from "@tintline/core";
import { isObject } from "@tintline/core/internal";
import { Fault } from "../fault";

/** A theme, the name of a bundled one, or the path of a file: Tintline's JSON, VS Code's, or Prism's CSS. */
export type ThemeSource = Theme | string;

/** What a config file exports, and what the bundler plugins take. Paths are relative to the config file. */
export interface Config {
  /** The folder of pages and other files. */
  input?: string;
  /** Where `tintline build` writes. */
  outDir?: string;
  /** Folders that includes may read, besides the project's and `input`. */
  allow?: readonly string[];
  /** darkPlus by default. */
  theme?: ThemeSource;
  /** Makes a pair, of which `theme` is the light side. */
  darkTheme?: ThemeSource;
  /** Makes a pair's stylesheet dark inside elements that match. Without it a pair follows `color-scheme`. */
  darkSelector?: string;
  /** Your own languages, or what `defineLanguage` takes. A file whose extension is a name or an alias gets it. */
  languages?: readonly (Language | WordLists)[];
  plugins?: readonly Plugin[];
  /** `"classes"` by default. */
  output?: "inline" | "classes" | "semantic";
  /** The stylesheet's path within the output: `tintline.css` by default. Inline output has none. */
  stylesheet?: string;
  classPrefix?: string;
  lineNumbers?: boolean;
  wrap?: boolean;
  /** The encoding of source files that are neither UTF-8 nor UTF-16, such as `windows-1252`. */
  encoding?: string;
}

type Shape = [description: string, fits: (value: unknown) => boolean];

const TEXT: Shape = ["a string", (value) => typeof value === "string"];
const FLAG: Shape = ["true or false", (value) => typeof value === "boolean"];
const THEME: Shape = ["a name, a path or a theme", (value) => typeof value === "string" || isObject(value)];
const OBJECTS: Shape = ["an array of objects", (value) => Array.isArray(value) && value.every(isObject)];

const SHAPES: Record<keyof Config, Shape> = {
  input: TEXT,
  outDir: TEXT,
  allow: ["an array of paths", (value) => Array.isArray(value) && value.every(TEXT[1])],
  theme: THEME,
  darkTheme: THEME,
  darkSelector: TEXT,
  languages: OBJECTS,
  plugins: OBJECTS,
  output: ['"inline", "classes" or "semantic"', (value) => /^(?:inline|classes|semantic)$/.test(String(value))],
  stylesheet: TEXT,
  classPrefix: TEXT,
  lineNumbers: FLAG,
  wrap: FLAG,
  encoding: TEXT,
};

export function checkConfig(config: unknown): Config {
  if (!isObject(config)) throw new Fault("the config must be an object. In a module, make it the default export.");
  for (const [key, value] of Object.entries(config)) {
    if (!Object.hasOwn(SHAPES, key)) {
      throw new Fault(`there is no setting "${key}". The settings are ${Object.keys(SHAPES).join(", ")}.`);
    }
    const [description, fits] = SHAPES[key as keyof Config];
    if (value !== undefined && !fits(value)) throw new Fault(`the setting "${key}" must be ${description}.`);
  }
  return config;
}
