import { rmSync } from "node:fs";
import path from "node:path";
import { type Plugin, rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { CORE, type Library } from "../entries";
import { compilerOptions, entrySources, inPackages, ROOT, type Sources } from "./shared";

const UNBUNDLED = path.resolve("dist/unbundled-types");

const declarationOf = (source: string): string =>
  path.join(UNBUNDLED, path.relative(ROOT, path.resolve(ROOT, source))).replace(/\.tsx?$/, ".d.ts");

/** Writes a declaration for each module that the sources reach. It checks no types: `pnpm typecheck` does. */
function emit(sources: string[], options: ts.CompilerOptions): void {
  const settings = { declaration: true, emitDeclarationOnly: true, noCheck: true, rootDir: ROOT, outDir: UNBUNDLED };
  const { diagnostics } = ts.createProgram(sources, { ...options, ...settings, types: ["node"] }).emit();
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/** The compiler declares no JSON file. Packages may pass one on, but an entry gives it a type of its own. */
const jsonAsUnknown: Plugin = {
  name: "json-as-unknown",
  resolveId: (name) => (name.endsWith(".json") ? path.join(UNBUNDLED, "json.d.ts") : undefined),
  load: (id) =>
    id === path.join(UNBUNDLED, "json.d.ts") ? "declare const json: unknown; export default json;" : undefined,
};

/** The types of the entries, for `import` and for `require`. */
export async function buildDeclarations(library: Library): Promise<void> {
  // The declarations of a collection take their type from core.
  const sources: Sources = { ...entrySources(library), ...(library.collections && { core: inPackages(CORE.source) }) };
  const options = compilerOptions();
  emit(Object.values(sources), { ...options, baseUrl: ROOT });

  const paths = Object.entries(options.paths ?? {}).map(([name, files]) => [name, files.map(declarationOf)]);
  const bundle = await rollup({
    input: Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, declarationOf(source)])),
    external: (name) => !name.startsWith(".") && !name.startsWith("@tintline/") && !path.isAbsolute(name),
    plugins: [jsonAsUnknown, dts({ compilerOptions: { ...options, baseUrl: ROOT, paths: Object.fromEntries(paths) } })],
    onwarn(warning) {
      if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
    },
  });
  for (const extension of [".d.ts", ".d.cts"]) {
    await bundle.write({
      dir: "dist",
      entryFileNames: `[name]${extension}`,
      chunkFileNames: `types-[hash]${extension}`,
    });
  }
  rmSync(UNBUNDLED, { recursive: true });
}
