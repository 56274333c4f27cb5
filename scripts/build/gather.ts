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

/** The added imports bind no name, so they decide the chunks and leave nothing in `dist`. */
function addedImports(entryPoint: string): string {
  const name = path.relative(inPackages(), entryPoint).replaceAll(path.sep, "/");
  return SHARED.map(([module, entryPoints]) =>
    entryPoints.test(name) ? `\nimport ${JSON.stringify(module)};` : "",
  ).join("");
}

export const gatherChunks: EsbuildPlugin = {
  name: "gather-chunks",
  setup(build) {
    const entryPoints = Object.values(build.initialOptions.entryPoints ?? {}).map((file) => path.resolve(file));
    build.initialOptions.logOverride = { "ignored-bare-import": "silent" };
    build.onLoad({ filter: /\.tsx?$/ }, async ({ path: file }) =>
      entryPoints.includes(file)
        ? { contents: (await readFile(file, "utf8")) + addedImports(file), loader: "default" }
        : undefined,
    );
    // `tintline/core` gets its own copy of the index. The shared copy then imports no chunk that only that entry needs.
    build.onResolve({ filter: /index\.ts$/ }, ({ path: file, kind }) =>
      kind === "entry-point" && path.resolve(file) === CORE ? { path: CORE, suffix: "?entry" } : undefined,
    );
  },
};
