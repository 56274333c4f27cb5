import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";
import { collectionFolder, entryName, serverEntryName } from "./dist-names";
import { type Collection, CORE, GRAMMARS, LANGUAGES, type Library } from "./entries";
import { bundleRefractor, jsonAsDefaultExport, keepApart, lazyGrammars } from "./esbuild-plugins";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/** From the name of a file in `dist` to the path of its source. */
type Sources = Record<string, string>;

const shared = {
  target: "es2022",
  platform: "neutral",
  tsconfig: path.join(packages, "../tsconfig.base.json"),
  silent: true,
  // Otherwise tsup would mark it as external before `bundleRefractor` is asked.
  noExternal: [/^refractor/],
  external: [/^node:/],
  removeNodeProtocol: false,
  // These are for the app's bundler to settle.
  replaceNodeEnv: false,
  esbuildOptions(options) {
    options.chunkNames = "chunk-[hash]";
  },
} satisfies Options;

/** esbuild imports every chunk that an entry could reach, for its side effects. There are none, and loading takes time. */
const dropBareChunkImports: NonNullable<Options["plugins"]>[number] = {
  name: "drop-bare-chunk-imports",
  renderChunk: (code) => ({ code: code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, "") }),
};

function collectionBuild(outDir: string, { folder, extension, type }: Collection): Options {
  const names = readdirSync(path.join(packages, folder))
    .filter((file) => path.extname(file) === extension && !file.includes(".test."))
    .map((file) => path.basename(file, extension));
  // All modules of a collection have the same type, so their declarations need no compiler.
  const declaration = (core: string): string =>
    `import type { ${type} } from "${core}";\n\ndeclare const value: ${type};\nexport default value;\n`;
  mkdirSync(outDir, { recursive: true });
  for (const name of names) {
    writeFileSync(path.join(outDir, `${name}.d.ts`), declaration("../core.js"));
    writeFileSync(path.join(outDir, `${name}.d.cts`), declaration("../core.cjs"));
  }
  return {
    ...shared,
    outDir,
    format: ["esm", "cjs"],
    // In CommonJS this also writes a plain `exports.default`, which is what the declarations say.
    splitting: true,
    entry: Object.fromEntries(names.map((name) => [name, path.join(packages, folder, name + extension)])),
    esbuildPlugins: [jsonAsDefaultExport],
  };
}

/** The modules that begin with "use client". Each must stay a file of its own, or the directive would be lost. */
function clientModules(entries: Sources): Sources {
  const folder = path.join(packages, "react/src");
  if (!Object.values(entries).some((source) => source.startsWith(folder))) return {};
  const entryNames = new Map(Object.entries(entries).map(([name, source]) => [source, name]));
  const modules = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file) && readFileSync(path.join(folder, file), "utf8").startsWith('"use client"'))
    .map((file) => {
      const source = path.join(folder, file);
      return [entryNames.get(source) ?? file.replace(/\.tsx?$/, "").replaceAll(path.sep, "-"), source];
    });
  return Object.fromEntries(modules);
}

/** The tsup configuration of a package: ESM, CommonJS and types for both. */
export function libraryBuild(library: Library): Options[] {
  rmSync("dist", { recursive: true, force: true });
  const entries: Sources = {};
  const esmOnly: Sources = library.command ? { bin: path.join(packages, library.command) } : {};
  // CommonJS has no shared chunks, and there must be only one `commonLanguages`.
  const stateful: Sources = {};
  for (const [subpath, entry] of Object.entries(library.entries)) {
    entries[entryName(subpath)] = path.join(packages, entry.source);
    if (entry === LANGUAGES) stateful[entryName(subpath)] = path.join(packages, entry.source);
    if (entry.serverSource) esmOnly[serverEntryName(subpath)] = path.join(packages, entry.serverSource);
  }
  const clients = clientModules(entries);
  const collections = Object.entries(library.collections ?? {});
  const grammars = collections.filter(([, collection]) => collection === GRAMMARS);
  return [
    {
      ...shared,
      entry: { ...entries, ...clients, ...esmOnly },
      format: "esm",
      plugins: [dropBareChunkImports],
      esbuildPlugins: [
        keepApart(clients, ".js"),
        jsonAsDefaultExport,
        bundleRefractor("esm"),
        ...grammars.map(([subpath]) => lazyGrammars(collectionFolder(subpath))),
      ],
    },
    {
      ...shared,
      entry: { ...entries, ...clients },
      format: "cjs",
      esbuildPlugins: [keepApart({ ...clients, ...stateful }, ".cjs"), jsonAsDefaultExport, bundleRefractor("cjs")],
    },
    {
      ...shared,
      entry: collections.length ? { ...entries, core: path.join(packages, CORE.source) } : entries,
      format: ["esm", "cjs"],
      dts: { only: true, compilerOptions: { baseUrl: path.join(packages, "..") } },
    },
    ...collections.map(([subpath, collection]) =>
      collectionBuild(path.join("dist", collectionFolder(subpath)), collection),
    ),
  ];
}
