import { readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import { Fault, mapAll } from "../fault";
import { realPath, shown } from "../files/paths";
import type { Content } from "../files/write-files";
import { type Settings, stylesheetOf } from "../settings/settings";
import { expandPage, isPage } from "./expand-page";
import { allowed } from "./render-include";

export const isSkipped = (file: string): boolean => [".git", "node_modules"].includes(path.basename(file));

/** The files under a folder. Links are followed, if they stay in the allowed folders. */
async function listFiles(folder: string, settings: Settings, above: string[]): Promise<string[]> {
  const real = realPath(folder);
  if (settings.outDir && real === realPath(settings.outDir)) return [];
  if (above.includes(real)) throw new Fault(`${shown(folder)} is a link to a folder that holds it.`);
  const entries = (await readdir(folder)).sort().map((name) => path.join(folder, name));
  const found = await mapAll(
    entries.filter((file) => !isSkipped(file)),
    async (file) => {
      const stats = await stat(allowed(file, settings));
      if (stats.isDirectory()) return listFiles(file, settings, [...above, real]);
      return stats.isFile() ? [file] : [];
    },
  );
  return found.flat();
}

/** All that the site of the folder `input` holds, by its path in the output. It writes nothing. */
export async function planSite(input: string, settings: Settings): Promise<Map<string, Content>> {
  settings.used.add(input);
  if (!(await stat(input)).isDirectory()) throw new Fault(`${shown(input)} is not a folder.`);
  const site = new Map<string, Content>();
  await mapAll(await listFiles(input, settings, []), async (file) => {
    const name = path.relative(input, file).split(path.sep).join("/");
    settings.used.add(realPath(file));
    site.set(name, isPage(file) ? await expandPage(await readFile(file), file, settings) : { copyOf: file });
  });
  if (settings.output === "inline") return site;
  if (site.has(settings.stylesheet)) {
    const taken = shown(path.join(input, settings.stylesheet));
    throw new Fault(`${taken} has the name of the stylesheet. Rename it, or set the stylesheet option.`);
  }
  return site.set(settings.stylesheet, Buffer.from(stylesheetOf(settings)));
}
