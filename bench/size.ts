// What a page downloads: bundled from `dist`, minified and gzipped, with React left out. Usage: pnpm build && pnpm size
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const from = (entry: string, ...names: string[]): string => `export { ${names.join(", ")} } from "${entry}";`;
const language = (name: string): string => from(`tintline/languages/${name}`, `default as ${name}`);

const PAGES: [title: string, source: string, ceiling?: number][] = [
  ["`Highlight` from `lite`, with JSON", from("tintline/lite", "Highlight") + language("json"), 9500],
  ["`Highlight` from `lite`, with TSX", from("tintline/lite", "Highlight") + language("tsx"), 13_000],
  ["`CodeBlock` from `lite`, with TSX", from("tintline/lite", "CodeBlock") + language("tsx")],
  ["`Highlight`, with 23 languages and 24 themes", from("tintline", "Highlight"), 32_000],
  ["`CodeBlock`, with the same", from("tintline", "CodeBlock"), 52_000],
  ["`Pre`, with all 51 languages", from("tintline/pre", "Pre"), 74_000],
  ["`enableCopyButtons`", from("tintline/copy", "enableCopyButtons"), 1000],
  ["`tokenize` alone", from("tintline/core", "tokenize")],
  ["`Highlight` from `compat`", from("tintline/compat", "Highlight"), 62_000],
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

function printRow(title: string, size: number, ceiling?: number): void {
  const isOver = size > (ceiling ?? Infinity);
  if (isOver) process.exitCode = 1;
  console.log(`| ${title} | ${size} | ${ceiling ?? ""}${isOver ? " EXCEEDED" : ""} |`);
}

console.log("| import | bytes | ceiling |\n| --- | --: | --: |");
for (const [title, contents, ceiling] of PAGES) printRow(title, await sizeOf(contents), ceiling);

const block = from("tintline", "CodeBlock");
const withDiff = await sizeOf(block + from("tintline/diff", "CodeDiff"));
printRow("what `CodeDiff` and `diff` add to `CodeBlock`", withDiff - (await sizeOf(block)), 10_000);

const liteBlock = from("tintline/lite", "CodeBlock");
const withLiteDiff = await sizeOf(liteBlock + from("tintline/diff/lite", "CodeDiff"));
printRow("the same from `diff/lite` and `lite`", withLiteDiff - (await sizeOf(liteBlock)));
