import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { at } from "../fault";
import { realPath, shown } from "../files/paths";
import { readJson } from "../files/read-json";
import { checkConfig, type Config } from "./config";

export const findConfig = (folder: string): string | undefined =>
  ["js", "mjs", "cjs", "json"].map((ending) => path.join(folder, `tintline.config.${ending}`)).find(existsSync);

/** Node keeps a module for good, so each version of the file is imported under a URL of its own. */
async function importAfresh(file: string): Promise<unknown> {
  const { mtimeMs } = await stat(file);
  delete createRequire(file).cache[file];
  const url = `${pathToFileURL(file).href}?modified=${mtimeMs}`;
  return at(shown(file), async () => ((await import(url)) as { default?: unknown }).default);
}

export async function readConfig(file: string): Promise<Config> {
  const config = await (/\.jsonc?$/i.test(file) ? readJson(file) : importAfresh(realPath(file)));
  return at(shown(file), () => checkConfig(config));
}
