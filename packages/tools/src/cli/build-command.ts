import { rm } from "node:fs/promises";
import { Command } from "commander";
import { messageOf } from "../fault";
import { shown } from "../files/paths";
import type { Config } from "../settings/config";
import { findConfig } from "../settings/read-config";
import type { Footprint } from "../site/watch";
import { flag, formatFlag, type SettingFlags, settingsOf } from "./flags";
import { report, warn } from "./terminal";

interface Flags extends SettingFlags {
  format?: Config["output"];
  watch?: boolean;
}

async function build(input: string | undefined, outDir: string | undefined, flags: Flags): Promise<void> {
  const { format: output, watch: watches, config = findConfig(process.cwd(), warn), ...rest } = flags;
  // The other commands should not wait for an HTML parser and a watcher to load.
  const { buildSite } = await import("../site/build-site");
  let written: string[] = [];

  async function buildOnce(footprint: Footprint): Promise<void> {
    const settings = await settingsOf({ ...rest, config, input, outDir, output }, footprint.used);
    footprint.outDir = settings.outDir;
    const files = new Set(await buildSite(settings));
    for (const file of written) if (!files.has(file)) await rm(file, { force: true });
    written = [...files];
    const advice = settings.output === "inline" ? "" : ` Pages get their colours by linking ${settings.stylesheet}.`;
    report(`Built ${files.size} ${files.size === 1 ? "file" : "files"} in ${shown(settings.outDir ?? "")}.${advice}`);
  }

  if (!watches) return buildOnce({ used: new Set() });
  const { watch } = await import("../site/watch");
  await watch(async () => {
    const footprint: Footprint = { used: new Set() };
    await buildOnce(footprint).catch((error: unknown) => {
      // With nothing to watch, no edit could mend it.
      if (!footprint.used.size) throw error;
      report(messageOf(error));
    });
    return footprint;
  });
}

export const buildCommand = (): Command =>
  new Command("build")
    .description("replaces each <tintline-include> in a folder's pages, and copies its other files")
    .argument("[input]", "the folder of pages")
    .argument("[out-dir]", "where to write")
    .option("-w, --watch", "builds again on every change")
    .addOption(formatFlag("the form of HTML (default: classes)"))
    .addOption(flag("theme"))
    .addOption(flag("darkTheme"))
    .addOption(flag("darkSelector"))
    .addOption(flag("lineNumbers"))
    .addOption(flag("wrap"))
    .addOption(flag("classPrefix"))
    .option("--stylesheet <path>", "the stylesheet's path within the output (default: tintline.css)")
    .option("--allow <folder>", "a further folder that includes may read", (folder, before: string[] = []) => [
      ...before,
      folder,
    ])
    .addOption(flag("encoding"))
    .addOption(flag("config"))
    .action(build);
