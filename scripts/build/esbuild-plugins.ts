import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Plugin } from "esbuild";

/** Leaves imports of these entries as imports of their built files, which all lie at the top of `dist`. */
export function keepApart(entries: Record<string, string>, extension: string): Plugin {
  const names = new Map(Object.entries(entries).map(([name, source]) => [source, name]));
  return {
    name: "keep-apart",
    setup(build) {
      build.onResolve(
        { filter: /^(\.|@tintline\/)/ },
        async ({ path: specifier, kind, resolveDir, importer, pluginData }) => {
          if (pluginData || kind === "entry-point") return undefined;
          const resolved = await build.resolve(specifier, { kind, resolveDir, importer, pluginData: true });
          const name = names.get(resolved.path);
          return name ? { path: `./${name}${extension}`, external: true, sideEffects: false } : undefined;
        },
      );
    },
  };
}

/**
 * Points the on-demand imports of grammars at the grammars' own files. Otherwise each common grammar would become
 * a chunk of its own, and Node would take longer to open them all than to highlight.
 */
export const lazyGrammars = (folder: string): Plugin => ({
  name: "lazy-grammars",
  setup(build) {
    build.onResolve({ filter: /^\.\/grammars\// }, ({ path: specifier, kind }) =>
      kind === "dynamic-import" ? { path: `./${folder}/${path.basename(specifier)}.js`, external: true } : undefined,
    );
  },
});

/** As an entry, a JSON file would also export its keys, and have no `default` in CommonJS. */
export const jsonAsDefaultExport: Plugin = {
  name: "json-as-default-export",
  setup(build) {
    build.onLoad({ filter: /\.json$/ }, ({ path: file }) => ({
      contents: `export default ${readFileSync(file, "utf8")}`,
    }));
  },
};

/**
 * Takes only Prism's engine for `refractor/core`: the rest makes hast, weighs 10 kB and touches the DOM on import.
 * Languages that are imported statically are bundled, so that an import map needs no row for each. refractor is ESM
 * only, so CommonJS must also bundle those that load on demand.
 */
export const bundleRefractor = (format: "esm" | "cjs"): Plugin => ({
  name: "bundle-refractor",
  setup(build) {
    const { resolve } = createRequire(import.meta.url);
    const library = path.dirname(resolve("refractor/core"));
    build.onResolve({ filter: /^refractor\// }, ({ path: specifier, kind }) => {
      if (specifier === "refractor/core") return { path: "prism-engine", namespace: "refractor" };
      if (format === "esm" && kind === "dynamic-import") return { external: true, sideEffects: false };
      return { path: resolve(specifier), sideEffects: false };
    });
    build.onLoad({ filter: /^/, namespace: "refractor" }, () => ({
      contents: `export { Prism as refractor } from "./prism-core.js";`,
      resolveDir: library,
    }));
    build.onLoad({ filter: /prism-core\.js$/ }, ({ path: file }) => {
      // Under a name like "licence", pnpm would take it for the package's own, and leave that out.
      mkdirSync("dist", { recursive: true });
      copyFileSync(path.join(library, "../license"), "dist/refractor-notice.txt");
      const notice = "/*! Parts of refractor and Prism: MIT, see refractor-notice.txt */";
      return { contents: `${notice}\n${readFileSync(file, "utf8")}` };
    });
  },
});
