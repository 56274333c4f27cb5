// What a page downloads: bundled from `dist`, minified and gzipped, with React left out. Usage: pnpm build && pnpm size
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const from = (entry: string, ...names: string[]): string => `export { ${names.join(", ")} } from "${entry}";`;
const language = (name: string): string => from(`tintline/languages/${name}`, `default as ${name}`);

const ORIGINAL = "react-syntax-highlighter";

/** A build of react-syntax-highlighter with a style or a language, from the drop-in and from the original. */
function builds(title: string, name: string, path: string, ceiling: number): Page[] {
  const page = (entry: string): string => from(entry, name) + from(`${entry}/dist/esm/${path}`, "default as extra");
  return [
    [`the drop-in's ${title}`, page(`tintline/${ORIGINAL}`), ceiling],
    [`${ORIGINAL}'s ${title}`, page(ORIGINAL)],
  ];
}

type Page = [title: string, source: string, ceiling?: number];

const PAGES: Page[] = [
  ["`Highlight` from `lite`, with JSON", from("tintline/lite", "Highlight") + language("json"), 10_500],
  ["`Highlight` from `lite`, with TSX", from("tintline/lite", "Highlight") + language("tsx"), 14_500],
  ["`CodeBlock` from `lite`, with TSX", from("tintline/lite", "CodeBlock") + language("tsx")],
  ["`Highlight`, with 23 languages and 24 themes", from("tintline", "Highlight"), 36_000],
  ["`CodeBlock`, with the same", from("tintline", "CodeBlock"), 68_000],
  ["`Pre`, with all 51 languages", from("tintline/pre", "Pre"), 98_000],
  ["`enableCopyButtons`", from("tintline/copy", "enableCopyButtons"), 1000],
  ["`enableCodeTabs`", from("tintline/tabs", "enableCodeTabs"), 1500],
  ["`tokenize` alone", from("tintline/core", "tokenize")],
  ["`Highlight` from `compat`", from("tintline/compat", "Highlight"), 67_000],
  ["`Highlight` and `Prism` from `compat`", from("tintline/compat", "Highlight", "Prism")],
  ["prism-react-renderer's `Highlight`", from("prism-react-renderer", "Highlight")],
  ...builds("`Prism`, with oneDark", "Prism", "styles/prism/one-dark", 65_000),
  ...builds("default, with docco", "default", "styles/hljs/docco", 75_000),
  ...builds("`PrismLight`, with JSON", "PrismLight", "languages/prism/json", 15_500),
];

/** What comes on demand is not counted. */
async function sizeOf(contents: string): Promise<number> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    // The workspace's `paths` would lead from `dist` back to the source.
    tsconfigRaw: {},
    splitting: true,
    outdir: "out",
    metafile: true,
    write: false,
    logLevel: "error",
    external: ["react", "react-dom", "react/jsx-runtime"],
  });
  const needed = new Set(["out/stdin.js"]);
  for (const file of needed) {
    for (const { path, kind, external } of metafile.outputs[file]?.imports ?? []) {
      if (kind === "import-statement" && !external) needed.add(path);
    }
  }
  const files = outputFiles.filter(({ path }) => [...needed].some((file) => path.endsWith(file)));
  return gzipSync(files.map(({ text }) => text).join(""), { level: 9 }).length;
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
printRow("what `CodeDiff` and `diff` add to `CodeBlock`", withDiff - (await sizeOf(block)), 14_500);

const liteBlock = from("tintline/lite", "CodeBlock");
const withLiteDiff = await sizeOf(liteBlock + from("tintline/diff/lite", "CodeDiff"));
printRow("the same from `diff/lite` and `lite`", withLiteDiff - (await sizeOf(liteBlock)));

const withHooks = await sizeOf(block + 'export * from "tintline/hooks";');
printRow("what all of `tintline/hooks` adds to `CodeBlock`", withHooks - (await sizeOf(block)), 5000);
