import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions } from "esbuild";
import ts from "typescript";
import { entryName } from "../dist-names";
import type { Library } from "../entries";
import { inlineNames } from "./inline-names";

/** From the name of a file in `dist` to the path of its source. */
export type Sources = Record<string, string>;

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const TSCONFIG = path.join(ROOT, "tsconfig.base.json");

export const TARGET = "es2022";

export const compilerOptions = (): ts.CompilerOptions =>
  ts.convertCompilerOptionsFromJson(ts.readConfigFile(TSCONFIG, ts.sys.readFile).config.compilerOptions, ROOT).options;

export const inPackages = (...parts: string[]): string => path.join(ROOT, "packages", ...parts);

export const entrySources = ({ entries }: Library): Sources =>
  Object.fromEntries(Object.entries(entries).map(([subpath, { source }]) => [entryName(subpath), inPackages(source)]));

/** What is installed beside the package in the working folder. Anything else that it imports is bundled. */
export function installedPackages(): string[] {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.keys({ ...dependencies, ...peerDependencies });
}

const shared = (): BuildOptions => ({
  bundle: true,
  outdir: "dist",
  target: TARGET,
  // This also leaves `process.env.NODE_ENV` for the app's bundler to settle.
  platform: "neutral",
  tsconfig: TSCONFIG,
  external: ["node:*", ...installedPackages()],
  logLevel: "error",
});

export const esmOptions = (): BuildOptions => ({
  ...shared(),
  format: "esm",
  splitting: true,
  chunkNames: "chunk-[hash]",
});

export const commonJsOptions = (): BuildOptions => ({
  ...shared(),
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  // Jest cannot `import()` unless Node is given a flag.
  supported: { "dynamic-import": false },
});

/** esbuild imports every chunk that an entry could reach, for its side effects. There are none, and loading takes time. */
const withoutBareChunkImports = (code: string): string => code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, "");

export async function buildEsm(options: BuildOptions): Promise<void> {
  const { outputFiles } = await build({ ...esmOptions(), ...options, write: false });
  for (const { path: file, text } of outputFiles) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, await inlineNames(withoutBareChunkImports(text)));
  }
}
