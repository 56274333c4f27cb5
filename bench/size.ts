// What a page downloads: bundled from `dist`, minified and gzipped, with React left out. Usage: pnpm build && pnpm size
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const from = (entry: string, ...names: string[]): string => `export { ${names.join(", ")} } from "${entry}";`;
const language = (name: string): string => from(`tintline/languages/${name}`, `default as ${name}`);

const PAGES: [title: string, source: string, budget?: number][] = [
  ["`Highlight` from `lite`, with JSON", from("tintline/lite", "Highlight") + language("json"), 8000],
  ["`Highlight` from `lite`, with TSX", from("tintline/lite", "Highlight") + language("tsx"), 11_000],
  ["`CodeBlock` from `lite`, with TSX", from("tintline/lite", "CodeBlock") + language("tsx")],
  ["`Highlight`, with 23 languages and 24 themes", from("tintline", "Highlight"), 28_000],
  ["`CodeBlock`, with the same", from("tintline", "CodeBlock")],
  ["`Pre`, with all 51 languages", from("tintline/pre", "Pre"), 65_000],
  ["`enableCopyButtons`", from("tintline/copy", "enableCopyButtons"), 1000],
  ["`tokenize` alone", from("tintline/core", "tokenize")],
  ["`Highlight` from `compat`", from("tintline/compat", "Highlight"), 60_000],
  ["`Highlight` and `Prism` from `compat`", from("tintline/compat", "Highlight", "Prism")],
  ["prism-react-renderer's `Highlight`", from("prism-react-renderer", "Highlight")],
];

async function sizeOf(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
    external: ["react", "react-dom", "react/jsx-runtime"],
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

function printRow(title: string, size: number, budget?: number): void {
  const isOver = size > (budget ?? Infinity);
  if (isOver) process.exitCode = 1;
  console.log(`| ${title} | ${size} | ${budget ?? ""}${isOver ? " EXCEEDED" : ""} |`);
}

console.log("| import | bytes | budget |\n| --- | --: | --: |");
for (const [title, contents, budget] of PAGES) printRow(title, await sizeOf(contents), budget);

const block = from("tintline", "CodeBlock");
const withDiff = await sizeOf(block + from("tintline/diff", "CodeDiff"));
printRow("what `CodeDiff` and `diff` add to `CodeBlock`", withDiff - (await sizeOf(block)), 10_000);
