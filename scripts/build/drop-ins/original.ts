// react-syntax-highlighter as published. The build takes its styles from it, and the names of its paths and exports.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ROOT } from "../sources";

export type Kind = "prism" | "hljs";
export const KINDS: Kind[] = ["prism", "hljs"];

/** The package's name, and also the name of its replacement's entry and folder in `dist`. */
export const NAME = "react-syntax-highlighter";

export const requireInRoot = createRequire(path.join(ROOT, "package.json"));
const MANIFEST = requireInRoot.resolve(`${NAME}/package.json`);

/** Also finds the original's own dependencies. */
export const requireInOriginal = createRequire(MANIFEST);

const inOriginal = (file: string): string => path.join(path.dirname(MANIFEST), "dist/esm", file);

/** The modules in a folder, but for its index. */
export const modulesIn = (folder: string): string[] =>
  readdirSync(inOriginal(folder))
    .map((file) => path.basename(file, ".js"))
    .filter((name) => name !== "index");

/** From each name that a folder's index exports to its module. */
export function indexOf(folder: string): Record<string, string> {
  const rows = readFileSync(inOriginal(`${folder}/index.js`), "utf8").matchAll(/ as (\w+) \} from "\.\/(.+)\.js"/g);
  return Object.fromEntries(Array.from(rows, ([, name, file]) => [name, file]));
}

export const dataOf = (module: string): unknown => requireInOriginal(`./dist/cjs/${module}.js`).default;
