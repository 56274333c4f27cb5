import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { writeFileInDist } from "./generated";
import type { EsbuildPlugin } from "./imports";

const { resolve } = createRequire(import.meta.url);

const CORE = resolve("refractor/core");

/** Of `refractor/core` only Prism's engine is taken. The rest makes hast, weighs 10 kB and touches the DOM on import. */
function prismEngine(): string {
  const read = (file: string): string => readFileSync(path.join(path.dirname(CORE), file), "utf8");
  writeFileInDist("refractor-notice.txt", read("../license"));
  return [
    "/*! Parts of refractor and Prism: MIT, see refractor-notice.txt */",
    read("prism-core.js"),
    "export { Prism as refractor };",
  ].join("\n");
}

/**
 * Bundles the languages that are imported statically, so that an import map needs no row for each. refractor is ESM
 * only, so CommonJS also bundles those that load on demand.
 */
export const bundleRefractor: EsbuildPlugin = {
  name: "bundle-refractor",
  setup(build) {
    const isEsm = build.initialOptions.format === "esm";
    build.onResolve({ filter: /^refractor\// }, ({ path: specifier, kind }) => {
      const staysOutside = isEsm && kind === "dynamic-import" && specifier !== "refractor/core";
      return { ...(staysOutside ? { external: true } : { path: resolve(specifier) }), sideEffects: false };
    });
    build.onLoad({ filter: /core\.js$/ }, ({ path: file }) =>
      file === CORE ? { contents: prismEngine() } : undefined,
    );
  },
};
