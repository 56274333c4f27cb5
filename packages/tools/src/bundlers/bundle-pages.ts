import { readFile } from "node:fs/promises";
import path from "node:path";
import { mapAll } from "../fault";
import type { Config } from "../settings/config";
import { type Settings, settle, stylesheetOf } from "../settings/settings";
import { expandPage, isPage } from "../site/expand-page";
import { planSite } from "../site/plan-site";

/** The pages that a bundler is about to write, and how to add files to them. */
export interface Bundle {
  names: string[];
  read(name: string): Uint8Array | string;
  /** Adds a file, or replaces one. */
  write(name: string, bytes: Uint8Array): void;
}

/** Where a bundler reads and writes. */
interface Project {
  root: string;
  outDir: string | undefined;
}

/** Runs `work`, and then gives `watch` every file that it used: also after a failure, which an edit may mend. */
export async function withSettings<Result>(
  config: Config,
  { root, outDir }: Project,
  watch: (file: string) => void,
  work: (settings: Settings) => Result | Promise<Result>,
): Promise<Result> {
  const used = new Set<string>();
  try {
    return await work(await settle({ ...config, outDir }, root, used));
  } finally {
    for (const file of used) watch(file);
  }
}

/** Adds the site of the folder `input`, with its stylesheet. */
export async function addSite(input: string, write: Bundle["write"], settings: Settings): Promise<void> {
  for (const [name, content] of await planSite(input, settings)) {
    write(name, content instanceof Uint8Array ? content : await readFile(content.copyOf));
  }
}

/** Other plugins do not tell where a page came from, so its includes are read as if it lay in the project's folder. */
export async function finishBundle({ names, read, write }: Bundle, settings: Settings): Promise<void> {
  await mapAll(names.filter(isPage), async (name) => {
    const page = Buffer.from(read(name));
    const expanded = await expandPage(page, path.join(settings.root, name), settings);
    if (expanded !== page) write(name, expanded);
  });
  if (settings.input) await addSite(settings.input, write, settings);
  else if (settings.output !== "inline") write(settings.stylesheet, Buffer.from(stylesheetOf(settings)));
}
