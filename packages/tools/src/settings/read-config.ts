import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { at, Fault } from "../fault";
import { realPath, shown } from "../files/paths";
import { readJson } from "../files/read-json";
import { markedEncoding } from "../files/read-text";
import { checkConfig, type Config } from "./config";

/** Tells the user of something that does not stop the command. */
export type Warn = (message: string) => void;

/** In order of preference. */
const NAMES = ["js", "mjs", "cjs", "json", "jsonc"].map((ending) => `tintline.config.${ending}`);

export function findConfig(folder: string, warn: Warn): string | undefined {
  const candidates = readdirSync(folder).filter((name) => /^tintline\.config\.\w+$/i.test(name));
  const found = NAMES.find((name) => existsSync(path.join(folder, name)));
  for (const name of candidates.filter((candidate) => candidate.toLowerCase() !== found)) {
    const reason = found ? `${found} is read instead` : `a config file is one of ${NAMES.join(", ")}`;
    warn(`${name} is not read: ${reason}.`);
  }
  return found && path.join(folder, found);
}

/** Node reads every module as UTF-8. */
async function checkModuleEncoding(file: string, warn: Warn): Promise<void> {
  const bytes = await readFile(file);
  if (markedEncoding(bytes)?.startsWith("utf-16")) {
    throw new Fault(`${shown(file)} is in UTF-16, which Node cannot import. Save it as UTF-8.`);
  }
  if (!isUtf8(bytes)) warn(`${shown(file)} is not UTF-8, so Node misreads what is not ASCII. Save it as UTF-8.`);
}

/** Node keeps a module for good, so each version of the file is imported under a URL of its own. */
async function importAfresh(file: string, warn: Warn): Promise<unknown> {
  const stats = await stat(file);
  if (stats.isDirectory()) throw new Fault(`${shown(file)} is a folder.`);
  await checkModuleEncoding(file, warn);
  delete createRequire(file).cache[file];
  const url = `${pathToFileURL(file).href}?modified=${stats.mtimeMs}`;
  return at(shown(file), async () => ((await import(url)) as { default?: unknown }).default);
}

export async function readConfig(file: string, warn: Warn, encoding?: string): Promise<Config> {
  const config = await (/\.jsonc?$/i.test(file) ? readJson(file, encoding) : importAfresh(realPath(file), warn));
  return at(shown(file), () => checkConfig(config));
}
