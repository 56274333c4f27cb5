import path from "node:path";
import { Command } from "commander";
import { namedThemes, readThemeFile } from "../settings/read-theme";
import { stylesheetOf } from "../settings/settings";
import { flag, type SettingFlags, settingsOf } from "./flags";
import { outFlag, print } from "./terminal";

export const themesCommand = (): Command =>
  new Command("themes")
    .description("lists the themes")
    .action(() => print(`${Object.keys(namedThemes).sort().join("\n")}\n`));

export const convertCommand = (): Command =>
  new Command("convert")
    .description("turns a VS Code theme or a Prism stylesheet into a theme's JSON")
    .argument("<file>", "a .json file of VS Code's, or a .css file of Prism's")
    .addOption(flag("encoding"))
    .addOption(outFlag())
    .action(async (file: string, { encoding, out }: { encoding?: string; out?: string }) => {
      const used = new Set<string>();
      const theme = await readThemeFile(path.resolve(file), { root: process.cwd(), encoding, used });
      // JSON leaves DEL and the C1 controls as they are.
      const escape = (control: string): string => `\\u00${control.charCodeAt(0).toString(16)}`;
      await print(`${JSON.stringify(theme, null, 2).replace(/[\x7f-\x9f]/g, escape)}\n`, out, used);
    });

export const cssCommand = (): Command =>
  new Command("css")
    .description("prints the stylesheet for HTML with classes")
    .argument("[theme]", "a theme's name or file, as with --theme")
    .addOption(flag("theme"))
    .addOption(flag("darkTheme"))
    .addOption(flag("darkSelector"))
    .addOption(flag("classPrefix"))
    .option("--semantic", "prints the one for semantic HTML")
    .addOption(flag("config"))
    .addOption(outFlag())
    .action(async (theme: string | undefined, flags: SettingFlags & { semantic?: boolean; out?: string }) => {
      const { semantic, out, ...rest } = flags;
      const settings = await settingsOf({
        ...rest,
        theme: theme ?? rest.theme,
        output: semantic ? "semantic" : undefined,
      });
      await print(`${stylesheetOf(settings).trimEnd()}\n`, out, settings.used);
    });
