// What the modules of a collection, such as the grammars or the themes, need from the build.
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import type { Options } from "tsup";
import { membersOf } from "../dist-names";
import type { Collection } from "../entries";
import type { EsbuildPlugin } from "./imports";

/** As an entry, a JSON file would also export its keys, and have no `default` in CommonJS. */
export const jsonAsDefaultExport: EsbuildPlugin = {
  name: "json-as-default-export",
  setup(build) {
    build.onLoad({ filter: /\.json$/ }, async ({ path: file }) => ({
      contents: `export default ${await readFile(file, "utf8")}`,
    }));
  },
};

/** Writes `exports.default`. esbuild's CommonJS replaces `module.exports`, where type checkers cannot see the export. */
export const defaultExportInCommonJs: Options["esbuildOptions"] = (options, { format }) => {
  if (format !== "cjs") return;
  options.format = "iife";
  options.globalName = "bundle";
  options.footer = {
    js: 'Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = bundle.default;',
  };
};

/** All modules of a collection have the same type, so their declarations need no compiler. */
export async function declareCollection(collection: Collection, outDir: string): Promise<void> {
  const { type } = collection;
  const top = path.relative(outDir, "dist").replaceAll(path.sep, "/");
  const declaration = (core: string): string =>
    `import type { ${type} } from "${top}/${core}";\n\ndeclare const value: ${type};\nexport default value;\n`;
  for (const name of membersOf(collection)) {
    await writeFile(path.join(outDir, `${name}.d.ts`), declaration("core.js"));
    await writeFile(path.join(outDir, `${name}.d.cts`), declaration("core.cjs"));
  }
}
