import path from "node:path";
import { defineLanguage, type Language, semanticCss, type Theme, type ThemePair, toCss } from "@tintline/core";
import { checkPlugins, isPair } from "@tintline/core/internal";
import { at, Fault } from "../fault";
import { realPath } from "../files/paths";
import { checkEncoding } from "../files/read-text";
import { checkConfig, type Config } from "./config";
import { readTheme } from "./read-theme";

/** A config with its defaults filled in, its files read and its paths absolute. */
export interface Settings extends Omit<Config, "darkTheme"> {
  root: string;
  allow: string[];
  theme: Theme;
  languages: Language[];
  output: NonNullable<Config["output"]>;
  stylesheet: string;
  /** The files that the result depends on. Each is added before it is read, so one that is missing is watched too. */
  used: Set<string>;
  /** Tells the user of something that does not stop the work. */
  warn?: (message: string) => void;
}

function pairOf(light: Theme, dark: Theme): Theme {
  return { light: isPair(light) ? light.light : light, dark: isPair(dark) ? dark.dark : dark } satisfies ThemePair;
}

export const stylesheetPath = ({ stylesheet = "tintline.css" }: Config): string =>
  path.posix.normalize(stylesheet.replaceAll("\\", "/"));

export async function settle(config: Config, root: string, used: Set<string> = new Set()): Promise<Settings> {
  const { darkTheme, allow = [], languages = [], output = "classes", ...rest } = checkConfig(config);
  const [input, outDir] = [config.input, config.outDir].map((folder) => folder && path.resolve(root, folder));
  const stylesheet = stylesheetPath(config);
  if (/^(?:\.\.?(?:\/|$)|\/|\w:)/.test(stylesheet)) {
    throw new Fault(`the stylesheet "${stylesheet}" must be a file within the output, such as "css/code.css".`);
  }
  if (config.encoding !== undefined) checkEncoding(config.encoding);
  checkPlugins(config.plugins);
  const reading = { root, encoding: config.encoding, used };
  const theme = await readTheme(config.theme ?? (darkTheme ? "lightPlus" : "darkPlus"), reading);
  return {
    ...rest,
    root,
    input,
    outDir,
    output,
    stylesheet,
    used,
    allow: [root, input ?? root, ...allow].map((folder) => realPath(path.resolve(root, folder))),
    theme: darkTheme ? pairOf(theme, await readTheme(darkTheme, reading)) : theme,
    languages: await at('the setting "languages"', () =>
      languages.map((each) => ("tokenize" in each ? each : defineLanguage(each))),
    ),
  };
}

export const stylesheetOf = ({ output, theme, darkSelector, classPrefix, languages }: Settings): string =>
  output === "semantic" ? semanticCss() : toCss(theme, { darkSelector, classPrefix, languages });
