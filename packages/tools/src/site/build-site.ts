import path from "node:path";
import { Fault } from "../fault";
import { isWithin, realPath, shown } from "../files/paths";
import { protectInputs } from "../files/protect-inputs";
import { writeFiles } from "../files/write-files";
import type { Settings } from "../settings/settings";
import { planSite } from "./plan-site";

/** Writes the site only if all of it can be made. Resolves to its files. */
export async function buildSite(settings: Settings): Promise<string[]> {
  const { input, outDir } = settings;
  if (!input || !outDir) {
    throw new Fault(
      'give both folders, as in "tintline build pages public", or set input and outDir in a config file.',
    );
  }
  if (isWithin(realPath(outDir), realPath(input))) {
    throw new Fault(`the output folder ${shown(outDir)} holds the input ${shown(input)}, which could be overwritten.`);
  }
  const site = await planSite(input, settings);
  const files = new Map(Array.from(site, ([name, content]) => [path.join(outDir, name), content]));
  protectInputs(settings.used, files.keys());
  await writeFiles(files);
  return [...files.keys()];
}
