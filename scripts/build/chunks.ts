// Which modules share a file in `dist`.
import type { OutputChunk, RollupBuild } from "rollup";
import { inPackages, type Sources } from "./shared";

// As entry points, these modules get files of their own. A bundler drops an unused file whole, but within a file it keeps
// whatever might have a side effect, as much of the scope tables and of Prism seems to.
export const CORE_CHUNKS: Sources = { "chunk-scopes": inPackages("core/src/theme/vscode/scopes/index.ts") };
export const COMPONENT_CHUNKS: Sources = {
  "chunk-prism": inPackages("languages/src/compat/bundled-prism.ts"),
  "chunk-complete-prism": inPackages("languages/src/compat/complete-prism.ts"),
  // Rollup would put these inside the entries for the browser, through which a server's would then reach the editor.
  "chunk-universal": inPackages("react/src/bindings/universal.ts"),
  "chunk-universal-lite": inPackages("react/src/bindings/universal-lite.ts"),
};

/**
 * What the default entry needs is gathered by folder, since Node takes longer to open a file than to read one.
 * Each imports only from those above it, so `tintline/lite` loads no grammar and `tintline/core` no React.
 */
const GATHERED: [chunk: string, folder: string][] = [
  ["core", inPackages("core")],
  ["grammars", inPackages("languages")],
  ["themes", inPackages("themes")],
  ["hooks", inPackages("react/src/highlight")],
  ["components", inPackages("react/src/code-")],
];

/** The modules of an entry's chunk, and of all chunks that it imports. */
function modulesOf(fileName: string, chunks: OutputChunk[]): string[] {
  const chunk = chunks.find((each) => each.fileName === fileName);
  return chunk ? [...chunk.moduleIds, ...chunk.imports.flatMap((each) => modulesOf(each, chunks))] : [];
}

/** For a package with the components: from a module to its chunk. Rollup places the others, by the entries that use them. */
export async function planChunks(bundle: RollupBuild): Promise<Map<string, string>> {
  const { output } = await bundle.generate({ hoistTransitiveImports: false });
  const chunks = output.filter((file) => file.type === "chunk");
  const plan = new Map<string, string>();
  for (const id of modulesOf("index.js", chunks)) {
    const name = GATHERED.find(([, folder]) => id.startsWith(folder))?.[0];
    if (name && !chunks.some((chunk) => chunk.facadeModuleId === id)) plan.set(id, name);
  }
  return plan;
}

/**
 * For the top of the default entry. Node and browsers then fetch its largest files at once, and a bundler writes them
 * in this order, which compresses best. Without the braces, esbuild would warn of them.
 */
export const LEADING_IMPORTS = ["grammars", "core", "hooks", "themes"]
  .map((name) => `import {} from "./chunk-${name}.js";\n`)
  .join("");
