import { readFileSync } from "node:fs";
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

/** refractor is ESM only. CommonJS can `import()` it, but what is imported statically must be bundled. */
export const bundleRefractor: Plugin = {
  name: "bundle-refractor",
  setup(build) {
    build.onResolve({ filter: /^refractor/ }, ({ kind }) =>
      kind === "dynamic-import" ? { external: true } : undefined,
    );
  },
};
