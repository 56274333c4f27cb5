import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { prismEngine, REFRACTOR_CORE, resolveRefractor } from "./refractor";

/** Leaves imports of these entries as imports of their built files, which all lie at the top of `dist`. */
export function keepApart(entries: Record<string, string>): Plugin {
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
          return name ? { path: `./${name}.cjs`, external: true, sideEffects: false } : undefined;
        },
      );
    },
  };
}

/** As an entry, a JSON file would also export its keys, and have no `default` in CommonJS. */
export const jsonAsDefaultExport: Plugin = {
  name: "json-as-default-export",
  setup(build) {
    build.onLoad({ filter: /\.json$/ }, ({ path: file }) => ({
      contents: `export default ${readFileSync(file, "utf8")}`,
    }));
  },
};

/** refractor is ESM only, so CommonJS must also bundle the languages that load on demand. */
export const bundleRefractor = (format: "esm" | "cjs"): Plugin => ({
  name: "bundle-refractor",
  setup(build) {
    build.onResolve({ filter: /^refractor\// }, ({ path: specifier, kind }) => {
      const staysOutside = format === "esm" && kind === "dynamic-import" && specifier !== "refractor/core";
      return { ...(staysOutside ? { external: true } : { path: resolveRefractor(specifier) }), sideEffects: false };
    });
    build.onLoad({ filter: /core\.js$/ }, ({ path: file }) =>
      file === REFRACTOR_CORE ? { contents: prismEngine() } : undefined,
    );
  },
});
