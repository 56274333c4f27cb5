import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { collectionFolder, entryName, serverEntryName } from "../dist-names";
import { GRAMMARS, LANGUAGES, type Library } from "../entries";
import { bundleRefractor, jsonAsDefaultExport, keepApart, lazyGrammars } from "./esbuild-plugins";
import { commonJsOptions, entrySources, esmOptions, inPackages, type Sources } from "./shared";

const REACT = inPackages("react/src");

const hasComponents = (entries: Sources): boolean => Object.values(entries).some((source) => source.startsWith(REACT));

/** The modules that begin with "use client". Each must stay a file of its own, or the directive would be lost. */
function clientModules(entries: Sources): Sources {
  const entryNames = new Map(Object.entries(entries).map(([name, source]) => [source, name]));
  const modules = readdirSync(REACT, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file) && readFileSync(path.join(REACT, file), "utf8").startsWith('"use client"'))
    .map((file) => {
      const source = path.join(REACT, file);
      return [entryNames.get(source) ?? file.replace(/\.tsx?$/, "").replaceAll(path.sep, "-"), source];
    });
  return Object.fromEntries(modules);
}

/** esbuild imports every chunk that an entry could reach, for its side effects. There are none, and loading takes time. */
const withoutBareChunkImports = (code: string): string => code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, "");

async function buildEsm(library: Library, entries: Sources, clients: Sources): Promise<void> {
  const servers = Object.entries(library.entries).flatMap(([subpath, { serverSource }]) =>
    serverSource ? [[serverEntryName(subpath), inPackages(serverSource)]] : [],
  );
  // Prism's files have side effects. In a chunk of their own, a page that takes only `themes` from compat is spared them.
  const prism = hasComponents(entries) && { "bundled-prism": inPackages("languages/src/compat/bundled-prism.ts") };
  const grammars = Object.entries(library.collections ?? {}).filter(([, collection]) => collection === GRAMMARS);
  const { outputFiles } = await build({
    ...esmOptions(),
    entryPoints: { ...entries, ...clients, ...prism, ...Object.fromEntries(servers) },
    plugins: [
      keepApart(clients, ".js"),
      jsonAsDefaultExport,
      bundleRefractor("esm"),
      ...grammars.map(([subpath]) => lazyGrammars(collectionFolder(subpath))),
    ],
    write: false,
  });
  mkdirSync("dist", { recursive: true });
  for (const { path: file, text } of outputFiles) writeFileSync(file, withoutBareChunkImports(text));
}

async function buildCommonJs(library: Library, entries: Sources, clients: Sources): Promise<void> {
  // CommonJS has no shared chunks, and there must be only one `commonLanguages`.
  const stateful = Object.entries(library.entries).flatMap(([subpath, entry]) =>
    entry === LANGUAGES ? [[entryName(subpath), inPackages(entry.source)]] : [],
  );
  const apart = { ...clients, ...Object.fromEntries(stateful) };
  await build({
    ...commonJsOptions(),
    entryPoints: { ...entries, ...clients },
    plugins: [keepApart(apart, ".cjs"), jsonAsDefaultExport, bundleRefractor("cjs")],
  });
}

/** The entries, as ES modules and as CommonJS. */
export async function buildModules(library: Library): Promise<void> {
  const entries = entrySources(library);
  const clients = hasComponents(entries) ? clientModules(entries) : {};
  await Promise.all([buildEsm(library, entries, clients), buildCommonJs(library, entries, clients)]);
}
