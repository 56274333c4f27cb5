import { allLanguages } from "@tintline/languages/all";
import { Command } from "commander";
import manifest from "../../package.json";
import { buildCommand } from "./build-command";
import { flag, type SettingFlags, settingsOf } from "./flags";
import { highlightCommand } from "./highlight-command";
import { print } from "./terminal";
import { convertCommand, cssCommand, themesCommand } from "./theme-commands";

const languagesCommand = (): Command =>
  new Command("languages")
    .description("lists the languages")
    .addOption(flag("config"))
    .action(async (flags: SettingFlags) => {
      const own = (await settingsOf(flags)).languages.map(({ name }) => name);
      await print(`${[...new Set([...allLanguages.list(), ...own])].sort().join("\n")}\n`);
    });

export const createProgram = (): Command =>
  new Command("tintline")
    .description("Syntax highlighting for terminals and HTML.")
    .version(manifest.version)
    .addCommand(highlightCommand(), { isDefault: true })
    .addCommand(buildCommand())
    .addCommand(languagesCommand())
    .addCommand(themesCommand())
    .addCommand(convertCommand())
    .addCommand(cssCommand())
    .addHelpText(
      "after",
      "\nExamples:\n  tintline -n app.ts\n  tintline app.ts -f html -t dracula\n  tintline help highlight",
    );
