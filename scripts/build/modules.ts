import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { rollup } from "rollup";
import { collectionFolder, entryName, serverEntryName } from "../dist-names";
import { CORE, GRAMMARS, LANGUAGES, type Library } from "../entries";
import { COMPONENT_CHUNKS, CORE_CHUNKS, LEADING_IMPORTS, planChunks } from "./chunks";
import * as forEsbuild from "./esbuild-plugins";
import { inlineNames } from "./inline-names";
import { bundleRefractor, lazyGrammars, ownSources } from "./rollup-plugins";
import { commonJsOptions, entrySources, inPackages, installedPackages, type Sources } from "./shared";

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

/** Unlike esbuild, Rollup gives an entry only the chunks whose code it uses. */
async function buildModulesAsEsm(library: Library, entries: Sources, clients: Sources): Promise<void> {
  const servers = Object.entries(library.entries).flatMap(([subpath, { serverSource }]) =>
    serverSource ? [[serverEntryName(subpath), inPackages(serverSource)]] : [],
  );
  const grammars = Object.entries(library.collections ?? {}).filter(([, collection]) => collection === GRAMMARS);
  const installed = installedPackages().filter((name) => name !== "refractor");
  const bundle = await rollup({
    input: {
      ...entries,
      ...clients,
      ...(hasComponents(entries) && COMPONENT_CHUNKS),
      ...(Object.values(library.entries).includes(CORE) && CORE_CHUNKS),
      ...Object.fromEntries(servers),
    },
    external: (id) => id.startsWith("node:") || installed.some((name) => `${id}/`.startsWith(`${name}/`)),
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: false },
    plugins: [
      ...grammars.map(([subpath]) => lazyGrammars(collectionFolder(subpath))),
      ownSources(clients),
      bundleRefractor,
    ],
    onwarn(warning) {
      if (warning.code !== "MODULE_LEVEL_DIRECTIVE") throw new Error(warning.message);
    },
  });
  const plan = hasComponents(entries) ? await planChunks(bundle) : undefined;
  await bundle.write({
    dir: "dist",
    chunkFileNames: "chunk-[name].js",
    manualChunks: (id) => plan?.get(id),
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    banner: ({ name, isEntry }) => (isEntry && name in clients ? '"use client";' : ""),
    plugins: [
      {
        name: "finish",
        renderChunk: async (code, { name }) =>
          (plan && name === "index" ? LEADING_IMPORTS : "") + (await inlineNames(code)),
      },
    ],
  });
}

async function buildModulesAsCommonJs(library: Library, entries: Sources, clients: Sources): Promise<void> {
  // CommonJS has no shared chunks, and there must be only one `commonLanguages`.
  const stateful = Object.entries(library.entries).flatMap(([subpath, entry]) =>
    entry === LANGUAGES ? [[entryName(subpath), inPackages(entry.source)]] : [],
  );
  const apart = { ...clients, ...Object.fromEntries(stateful) };
  await build({
    ...commonJsOptions(),
    entryPoints: { ...entries, ...clients },
    plugins: [forEsbuild.keepApart(apart), forEsbuild.jsonAsDefaultExport, forEsbuild.bundleRefractor("cjs")],
  });
}

/** The entries, as ES modules and as CommonJS. */
export async function buildModules(library: Library): Promise<void> {
  const entries = entrySources(library);
  const clients = hasComponents(entries) ? clientModules(entries) : {};
  await Promise.all([buildModulesAsEsm(library, entries, clients), buildModulesAsCommonJs(library, entries, clients)]);
}
