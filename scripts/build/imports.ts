// Plugins that decide how the files in `dist` import one another.
import path from "node:path";
import type { Options } from "tsup";
import { collectionFolder } from "../dist-names";
import { GRAMMARS, type Library } from "../entries";
import type { Sources } from "./sources";

export type EsbuildPlugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Imports each of these modules as its built file, in place of bundling it. Both files lie at the top of `dist`. */
export function importBuiltFiles(modules: Sources, extension: string): EsbuildPlugin {
  const names = new Map(Object.entries(modules).map(([name, source]) => [source, name]));
  return {
    name: "import-built-files",
    setup(build) {
      build.onResolve({ filter: /^(\.|@tintline\/)/ }, async ({ path: specifier, kind, resolveDir, pluginData }) => {
        if (pluginData || kind === "entry-point") return undefined;
        const resolved = await build.resolve(specifier, { kind, resolveDir, pluginData: true });
        const name = names.get(resolved.path);
        return name ? { path: `./${name}${extension}`, external: true, sideEffects: false } : undefined;
      });
    },
  };
}

/** Points on-demand imports at the grammars' own files. Otherwise each common grammar would be a chunk of its own. */
export const importGrammarFiles = ({ collections = {} }: Library): EsbuildPlugin => ({
  name: "import-grammar-files",
  setup(build) {
    const subpath = Object.keys(collections).find((each) => collections[each] === GRAMMARS);
    if (!subpath) return;
    build.onResolve({ filter: /^\.\/grammars\// }, ({ path: specifier, kind }) =>
      kind === "dynamic-import"
        ? { path: `./${collectionFolder(subpath)}/${path.basename(specifier)}.js`, external: true }
        : undefined,
    );
  },
});

/** esbuild imports every chunk that an entry can reach, for its side effects. Ours have none, and loading takes time. */
export const dropBareChunkImports: NonNullable<Options["plugins"]>[number] = {
  name: "drop-bare-chunk-imports",
  renderChunk: (code) => ({ code: code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, "") }),
};
