import path from "node:path";
import { transform } from "esbuild";
import type { Plugin } from "rollup";
import ts from "typescript";
import { prismEngine, REFRACTOR_CORE, resolveRefractor } from "./refractor";
import { compilerOptions, ROOT, type Sources, TARGET } from "./shared";

/** Finds and compiles the project's own modules. One of `apart` is imported as its built file, at the top of `dist`. */
export function ownSources(apart: Sources): Plugin {
  const options = { ...compilerOptions(), baseUrl: ROOT };
  const cache = ts.createModuleResolutionCache(ROOT, (name) => name, options);
  const names = new Map(Object.entries(apart).map(([name, source]) => [source, name]));
  return {
    name: "own-sources",
    resolveId(specifier, importer) {
      if (!importer || importer.includes("node_modules") || !/^(?:\.|@tintline\/)/.test(specifier)) return undefined;
      const source = ts.resolveModuleName(specifier, importer, options, ts.sys, cache).resolvedModule?.resolvedFileName;
      const name = source && names.get(path.resolve(source));
      return name ? { id: `./${name}.js`, external: true } : source && path.resolve(source);
    },
    async transform(code, id) {
      if (id.endsWith(".json")) return (await transform(`export default ${code}`)).code;
      if (!/\.tsx?$/.test(id)) return undefined;
      const loader = id.endsWith("x") ? "tsx" : "ts";
      return (await transform(code, { loader, target: TARGET, jsx: "automatic", sourcefile: id })).code;
    },
  };
}

/** Points the on-demand imports of grammars at the grammars' own files, so that the common ones can share a chunk. */
export const lazyGrammars = (folder: string): Plugin => ({
  name: "lazy-grammars",
  resolveDynamicImport: (specifier) =>
    typeof specifier === "string" && specifier.startsWith("./grammars/")
      ? { id: `./${folder}/${path.basename(specifier)}.js`, external: true }
      : undefined,
});

export const bundleRefractor: Plugin = {
  name: "bundle-refractor",
  resolveDynamicImport: (specifier) =>
    typeof specifier === "string" && specifier.startsWith("refractor/") && specifier !== "refractor/core"
      ? false
      : undefined,
  resolveId: (specifier) => (specifier.startsWith("refractor/") ? resolveRefractor(specifier) : undefined),
  load: (id) => (id === REFRACTOR_CORE ? prismEngine() : undefined),
};
