import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { launchChromium } from "../../test/browser/chromium";
import { startTable } from "../corpus-tools/table";
import { settle } from "./open-page";
import { median, times } from "./race";
import { chatSnippets, firstLines, pageSnippets, type Snippet } from "./samples";

const ROUNDS = 5;
const TITLES = { original: "prism-react-renderer", CodeBlock: "`CodeBlock`", shiki: "react-shiki" };

const WORKS: [title: string, snippets: Snippet[]][] = [
  ["a page of 30 snippets", pageSnippets],
  ["a chat of 200 blocks", chatSnippets()],
  ["a file of 5,000 lines", [{ language: "javascript", code: firstLines(5000) }]],
];

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** From the path of each chunk to its text. */
async function bundle(): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    entryPoints: [here("pages/mounting.ts")],
    alias: { "@tintline/react": here("../../dist/index.js") },
    define: { "process.env.NODE_ENV": '"production"' },
    loader: { ".css": "empty" },
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    outdir: "/",
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [path, text]));
}

export async function run(): Promise<void> {
  const chunks = await bundle();
  const server = createServer(({ url = "" }, response) => {
    const script = chunks.get(url);
    response.setHeader("content-type", script ? "text/javascript" : "text/html");
    response.end(script ?? "<!doctype html><body>");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await launchChromium();

  /** Each page has a context of its own, so it has no cache. */
  async function measure(subject: string, snippets: Snippet[]): Promise<number> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await settle(page);
    const call = `import("/mounting.js").then(({ mount }) => mount("${subject}", ${JSON.stringify(snippets)}))`;
    return page.evaluate<number>(call).finally(() => page.close());
  }

  const printRow = startTable(["Until the first paint in Chromium, ms", ...Object.values(TITLES), "speed"], 40);
  try {
    for (const [title, snippets] of WORKS) {
      const runs = Object.keys(TITLES).map((subject) => ({ subject, all: [] as number[] }));
      for (let round = 0; round < ROUNDS; round++) {
        for (const { subject, all } of runs) all.push(await measure(subject, snippets));
      }
      const medians = runs.map(({ all }) => median(all));
      const [peer = 0, ours = 0] = medians;
      printRow(title, ...medians.map((ms) => ms.toFixed(0)), times(peer / ours));
    }
  } finally {
    await browser.close();
    server.close();
  }
}
