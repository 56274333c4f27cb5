// esbuild makes a chunk for each set of entry points that reach a module, and Node takes longer to open a small file than
// to parse it. With entry points that all reach the same shared code, the default entry imports a sixth sooner.
import { readFile } from "node:fs/promises";
import path from "node:path";
import type { EsbuildPlugin } from "./imports";
import { inPackages } from "./sources";

const CORE = inPackages("core/src/index.ts");

/** Each module, with all that it imports, and the entry points that are to reach it. */
const SHARED: [module: string, entryPoints: RegExp][] = [
  // A page with no bundler loads `tintline/copy` by itself, so that stays small.
  [CORE, /^(?!core\/src\/copy\/)/],
  [inPackages("core/src/internal.ts"), /^(?!core\/src\/copy\/)/],
  // The other "use client" modules are left out, since the components import them.
  [inPackages("react/src/bindings/universal-lite.ts"), /^react\/src\/(?:entries|server|bindings)\//],
];

/**
 * From a module to another that is to share its chunk. Bundlers keep every grammar in a file that they need, so
 * `stand-ins`, which `Highlight` needs, must not land beside the exact grammars, which only blocks need.
 */
const COMPANIONS = new Map([[inPackages("languages/src/common.ts"), inPackages("languages/src/stand-ins.ts")]]);

/** The added imports bind no name, so they decide the chunks and leave nothing in `dist`. */
function addedImports(file: string, isEntryPoint: boolean): string {
  const name = path.relative(inPackages(), file).replaceAll(path.sep, "/");
  const shared = SHARED.flatMap(([module, entryPoints]) => (isEntryPoint && entryPoints.test(name) ? module : []));
  return shared
    .concat(COMPANIONS.get(file) ?? [])
    .map((module) => `\nimport ${JSON.stringify(module)};`)
    .join("");
}

export const gatherChunks: EsbuildPlugin = {
  name: "gather-chunks",
  setup(build) {
    const entryPoints = Object.values(build.initialOptions.entryPoints ?? {}).map((file) => path.resolve(file));
    build.initialOptions.logOverride = { "ignored-bare-import": "silent" };
    build.onLoad({ filter: /\.tsx?$/ }, async ({ path: file }) => {
      const imports = addedImports(file, entryPoints.includes(file));
      return imports ? { contents: (await readFile(file, "utf8")) + imports, loader: "default" } : undefined;
    });
    // `tintline/core` gets its own copy of the index. The shared copy then imports no chunk that only that entry needs.
    build.onResolve({ filter: /index\.ts$/ }, ({ path: file, kind }) =>
      kind === "entry-point" && path.resolve(file) === CORE ? { path: CORE, suffix: "?entry" } : undefined,
    );
  },
};
