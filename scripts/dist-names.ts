// Where an entry lies in `dist`, without its extension.
import { readdirSync } from "node:fs";
import path from "node:path";
import type { Collection } from "./entries";

/** `./virtual/lite` is `virtual-lite`. */
export const entryName = (subpath: string): string =>
  subpath === "." ? "index" : subpath.slice("./".length).replaceAll("/", "-");

export const serverEntryName = (subpath: string): string => `${entryName(subpath)}-server`;

/** The folder for `./themes/*` is `themes`. */
export const collectionFolder = (subpath: string): string => subpath.slice("./".length, -"/*".length) || "collection";

/** Lets TypeScript resolve the import of a file that is no module, from an ES module and from CommonJS alike. */
export const declarationsFor = (file: string): string => `${file}.d.cts`;

export const membersOf = ({ folder, extension }: Collection): string[] =>
  readdirSync(new URL(`../packages/${folder}`, import.meta.url))
    .filter((file) => path.extname(file) === extension && !file.includes(".test."))
    .map((file) => path.basename(file, extension))
    .sort();
