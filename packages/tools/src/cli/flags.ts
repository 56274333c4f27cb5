import path from "node:path";
import { withoutUndefined } from "@tintline/core/internal";
import { Option } from "commander";
import type { Config } from "../settings/config";
import { readConfig } from "../settings/read-config";
import { isThemePath } from "../settings/read-theme";
import { type Settings, settle } from "../settings/settings";
import { warn } from "./terminal";

/** The flags that stand for a setting, and override the config file's. */
export type SettingFlags = Omit<Config, "theme" | "darkTheme" | "languages" | "plugins"> & {
  config?: string;
  theme?: string;
  darkTheme?: string;
};

const FLAGS = {
  config: ["-c, --config <file>", "a config file, which may add languages and plugins"],
  theme: ["-t, --theme <theme>", "a theme's name or file (default: darkPlus)"],
  darkTheme: ["--dark-theme <theme>", "the dark side of a light and dark pair"],
  darkSelector: ["--dark-selector <selector>", "makes a pair dark inside elements that match, such as .dark"],
  classPrefix: ["--class-prefix <prefix>", "goes before every class"],
  lineNumbers: ["-n, --line-numbers", "shows line numbers"],
  wrap: ["--wrap", "wraps long lines in HTML"],
  encoding: ["--encoding <name>", "the encoding of files that are not UTF-8, such as windows-1252"],
} as const;

export const flag = (name: keyof typeof FLAGS): Option => new Option(FLAGS[name][0], FLAGS[name][1]);

export const formatFlag = (description: string, ...more: string[]): Option =>
  new Option("-f, --format <format>", description).choices([...more, "inline", "classes", "semantic"]);

/** Paths in flags are relative to the working folder, and those in a config file to that file. */
export async function settingsOf(
  { config: file, ...flags }: SettingFlags,
  used: Set<string> = new Set(),
): Promise<Settings> {
  if (file) used.add(path.resolve(file));
  const config = file ? await readConfig(path.resolve(file), warn, flags.encoding) : {};
  const absolute = (value?: string): string | undefined => value && path.resolve(value);
  const themeOf = (value?: string): string | undefined => (value && isThemePath(value) ? absolute(value) : value);
  const given: Config = {
    ...flags,
    input: absolute(flags.input),
    outDir: absolute(flags.outDir),
    allow: flags.allow && [...(config.allow ?? []), ...flags.allow.map((folder) => path.resolve(folder))],
    theme: themeOf(flags.theme),
    darkTheme: themeOf(flags.darkTheme),
  };
  const root = path.resolve(file ? path.dirname(file) : ".");
  return { ...(await settle({ ...config, ...withoutUndefined(given) }, root, used)), warn };
}
