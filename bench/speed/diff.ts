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
  const edits = [[line.replace(/\w+|$/, `changed${change}`)], [line, `report("step${change}");`], []];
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
async function timeOnce(subject: DiffPage.SubjectName, change: DiffPage.Change, lastWord: string): Promise<number[]> {
  const page = await openScript(browser, script);
  if (subject === "viewer") await page.addStyleTag({ content: prismCss });
  const paints = await page.evaluate((given) => subjects.timePaints(...given), [subject, change, lastWord] as const);
  await page.close();
  return paints;
}

/** Prints the medians. The first subject is ours, and they take turns, so that drift hits all alike. */
async function compare(
  title: string,
  names: DiffPage.SubjectName[],
  change: DiffPage.Change,
  lastWord: string,
): Promise<void> {
  const runs = names.map((name) => ({ name, paints: [] as number[][] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, paints } of runs) paints.push(await timeOnce(name, change, lastWord));
  }
  const printRow = startTable(
    [`${title}, ${change.view}`, "first paint, ms", "against ours", "all of it, ms", "against ours"],
    44,
  );
  let ours: number[] | undefined;
  for (const { name, paints } of runs) {
    const medians = [0, 1].map((paint) => median(paints.map((each) => each[paint] ?? NaN)));
    ours ??= medians;
    printRow(TITLES[name], ...medians.flatMap((ms, paint) => [ms.toFixed(0), times(ms / (ours?.[paint] ?? NaN))]));
  }
  console.log();
}

try {
  for (const view of ["unified", "split"] as const) {
    await compare("2,000 lines with 50 changes", ["CodeDiff", "viewer", "pierre"], { before, after, view }, "step49");
    await compare(
      "Two unlike files of 20,000 lines",
      ["CodeDiff"],
      { before: unlike("old"), after: unlike("fresh"), view },
      "fresh19999",
    );
  }
} finally {
  await browser.close();
}
