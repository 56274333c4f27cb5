// Builds the package in the working folder, as scripts/entries.ts describes it. `pnpm build --no-dts` skips the types.
import { rmSync } from "node:fs";
import path from "node:path";
import { defineConfig, type Options } from "tsup";
import { onlyAscii } from "./scripts/build/ascii";
import { declareCollection, defaultExportInCommonJs, jsonAsDefaultExport } from "./scripts/build/collections";
import { gatherChunks } from "./scripts/build/gather";
import { importServerModules, writeDropInPaths } from "./scripts/build/drop-ins";
import { dropBareChunkImports, importBuiltFiles, importGrammarFiles } from "./scripts/build/imports";
import { writeBundledLicences, writeThemeNotices } from "./scripts/build/licences";
import { bundleRefractor } from "./scripts/build/refractor";
import { findLibrary, inPackages, memberSources, ROOT, sourcesOf } from "./scripts/build/sources";
import { writeGeneratedFiles } from "./scripts/build/generated";
import { collectionFolder } from "./scripts/dist-names";
import { LIBRARIES } from "./scripts/entries";

const library = findLibrary(process.cwd());
const { entries, clients, servers, stateful, chunks, typed } = sourcesOf(library);

const common: Options = {
  tsconfig: path.join(ROOT, "tsconfig.base.json"),
  target: "es2022",
  // "neutral" leaves `process.env.NODE_ENV` for the app's bundler to replace.
  platform: "neutral",
  external: [/^node:/],
  removeNodeProtocol: false,
  noExternal: [/^refractor\//],
  silent: true,
};

const esModules: Options = {
  ...common,
  format: "esm",
  entry: { ...entries, ...clients, ...servers, ...chunks },
  esbuildPlugins: [
    gatherChunks,
    importServerModules,
    importGrammarFiles(library),
    importBuiltFiles({ ...clients, ...chunks }, ".js"),
    jsonAsDefaultExport,
    bundleRefractor,
    writeBundledLicences("third-party.txt"),
    writeThemeNotices,
  ],
  plugins: [dropBareChunkImports, onlyAscii],
  async onSuccess() {
    await writeGeneratedFiles(library);
    if (library === LIBRARIES.tintline) await writeDropInPaths();
  },
};

const commonJs: Options = {
  ...common,
  format: "cjs",
  entry: { ...entries, ...clients },
  // CommonJS has no shared chunks, so each entry has its own copy of whatever is not imported as a built file.
  esbuildPlugins: [
    importServerModules,
    importBuiltFiles({ ...clients, ...stateful }, ".cjs"),
    jsonAsDefaultExport,
    bundleRefractor,
  ],
  esbuildOptions(options) {
    // Jest cannot `import()` unless Node is given a flag.
    options.supported = { "dynamic-import": false };
  },
};

const declarations: Options = {
  ...common,
  format: ["esm", "cjs"],
  entry: typed,
  // `pnpm typecheck` checks the types.
  dts: { only: true, compilerOptions: { noCheck: true, baseUrl: ROOT, types: ["node"] } },
};

/** A module for each grammar and each theme. */
const collections = Object.entries(library.collections ?? {}).map(([subpath, collection]): Options => {
  const outDir = path.join("dist", collectionFolder(subpath));
  return {
    ...common,
    format: ["esm", "cjs"],
    entry: memberSources(collection),
    outDir,
    esbuildPlugins: [jsonAsDefaultExport],
    esbuildOptions: defaultExportInCommonJs,
    plugins: [dropBareChunkImports],
    onSuccess: () => declareCollection(collection, outDir),
  };
});

/** The root package bundles the command's libraries, so that no app has to install them. */
const command = (source: string): Options => ({
  ...common,
  format: "esm",
  platform: "node",
  entry: { bin: inPackages(source) },
  outDir: "dist/command",
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module";\nconst require = makeRequire(import.meta.url);',
  },
  esbuildPlugins: [bundleRefractor, writeBundledLicences("command/third-party.txt"), writeThemeNotices],
});

export default defineConfig(({ dts = true }) => {
  // The builds run side by side, so with tsup's `clean` one could delete the files of another.
  rmSync("dist", { recursive: true, force: true });
  return [
    esModules,
    commonJs,
    ...collections,
    ...(library.command ? [command(library.command)] : []),
    ...(dts ? [declarations] : []),
  ];
});
