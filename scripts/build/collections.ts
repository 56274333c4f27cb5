import { writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { collectionFolder, membersOf } from "../dist-names";
import type { Collection, Library } from "../entries";
import { jsonAsDefaultExport } from "./esbuild-plugins";
import { buildEsm, commonJsOptions, inPackages } from "./shared";

/** All modules of a collection have the same type, so their declarations need no compiler. */
const declaration = (type: string, core: string): string =>
  `import type { ${type} } from "${core}";\n\ndeclare const value: ${type};\nexport default value;\n`;

/** esbuild's own CommonJS replaces `module.exports`, from which tools cannot tell that the declarations are right. */
const AS_EXPORTS_DEFAULT: BuildOptions = {
  format: "iife",
  globalName: "bundle",
  footer: { js: 'Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = bundle.default;' },
};

async function buildCollection(outdir: string, collection: Collection): Promise<void> {
  const { folder, extension, type } = collection;
  const names = membersOf(collection);
  const options = {
    outdir,
    entryPoints: Object.fromEntries(names.map((name) => [name, inPackages(folder, name + extension)])),
    plugins: [jsonAsDefaultExport],
  };
  await Promise.all([buildEsm(options), build({ ...commonJsOptions(), ...AS_EXPORTS_DEFAULT, ...options })]);
  for (const name of names) {
    writeFileSync(path.join(outdir, `${name}.d.ts`), declaration(type, "../core.js"));
    writeFileSync(path.join(outdir, `${name}.d.cts`), declaration(type, "../core.cjs"));
  }
}

/** A module for each grammar and each theme. */
export async function buildCollections({ collections = {} }: Library): Promise<void> {
  for (const [subpath, collection] of Object.entries(collections)) {
    await buildCollection(path.join("dist", collectionFolder(subpath)), collection);
  }
}
