// The time to the first paint of a diff in Chromium, beside two peers. Usage: pnpm build && pnpm bench:diff [ROUNDS]
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { launchChromium } from "../../test/browser/chromium";
import { startTable } from "../corpus-tools/table";
import { bundlePage, openScript } from "./open-page";
import type * as DiffPage from "./pages/diff";
import { median, times } from "./race";
import { firstLines } from "./samples";

declare const subjects: typeof DiffPage;

const rounds = Number(process.argv[2] ?? 7);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error("Usage: pnpm bench:diff [ROUNDS]");

const TITLES: Record<DiffPage.SubjectName, string> = {
  CodeDiff: "`CodeDiff`",
  viewer: "react-diff-viewer-continued with Prism",
  pierre: "@pierre/diffs",
};

/** One change in every 40 lines: in turn a changed word, a new line and a deleted one. */
function edit(line: string, index: number): string[] {
  if (index % 40 !== 20) return [line];
  const change = Math.floor(index / 40);
  const edits = [[line.replace(/\w+|$/, `changed${change}`)], [line, `report("step", ${change});`], []];
  return edits[change % edits.length] as string[];
}

const before = firstLines(2000);
const after = before.split("\n").flatMap(edit).join("\n");
const unlike = (name: string): string =>
  Array.from({ length: 20_000 }, (_, at) => `const ${name}${at} = compute("${name}", ${at}); // ${name}`).join("\n");

const script = await bundlePage("diff");
const prismCss = readFileSync(createRequire(import.meta.url).resolve("prismjs/themes/prism.css"), "utf8");
const browser = await launchChromium();

/** Each run has a new page, so that no code is warm and nothing is cached. */
async function timeOnce(subject: DiffPage.SubjectName, change: DiffPage.Change): Promise<number> {
  const page = await openScript(browser, script);
  if (subject === "viewer") await page.addStyleTag({ content: prismCss });
  return page
    .evaluate(([name, change]) => subjects.firstPaint(name, change), [subject, change] as const)
    .finally(() => page.close());
}

/** The median of each subject. They take turns, so that drift hits all alike. */
async function timeAll(names: DiffPage.SubjectName[], change: DiffPage.Change): Promise<number[]> {
  const runs = names.map((name) => ({ name, all: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, all } of runs) all.push(await timeOnce(name, change));
  }
  return runs.map(({ all }) => median(all));
}

try {
  const names = Object.keys(TITLES) as DiffPage.SubjectName[];
  for (const view of ["unified", "split"] as const) {
    const printRow = startTable([`2,000 lines with 50 changes, ${view}`, "ms", "CodeDiff's speed"], 40);
    const all = await timeAll(names, { before, after, view });
    all.forEach((ms, at) =>
      printRow(Object.values(TITLES)[at] ?? "", ms.toFixed(0), at > 0 ? times(ms / (all[0] ?? NaN)) : ""),
    );
    const [large] = await timeAll(["CodeDiff"], { before: unlike("old"), after: unlike("fresh"), view });
    console.log(`\nTwo unlike files of 20,000 lines, ${view}: ${large?.toFixed(0)} ms\n`);
  }
} finally {
  await browser.close();
}
