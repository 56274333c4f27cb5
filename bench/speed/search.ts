// The time from a key to its result, in a search of 100,000 lines in Chromium. Usage: pnpm build && pnpm bench:search
import { launchChromium } from "../../test/browser/chromium";
import { startTable } from "../corpus-tools/table";
import { bundlePage, openScript, settle } from "./open-page";
import type * as SearchPage from "./pages/search";
import { median } from "./race";
import { javascript } from "./samples";

declare const subjects: typeof SearchPage;

const LINE_COUNT = 100_000;
const ROUNDS = 5;
const LIMIT_MILLISECONDS = 100;

const source = javascript.split("\n");
const code = Array.from({ length: LINE_COUNT }, (_, at) =>
  at === 90_000 ? "const zqxNeedle = 1;" : source[at % source.length],
).join("\n");

const CASES = [
  { title: "a common word", query: "export", regex: false, wrap: false },
  { title: "a word at line 90,000", query: "zqxN", regex: false, wrap: true },
  { title: "an expression", query: String.raw`\w+\(`, regex: true, wrap: false },
];

const script = await bundlePage("search");
const browser = await launchChromium();

/** Types a query into a new page, and gives the time of each key. */
async function timeKeys(query: string, setup: SearchPage.Setup): Promise<number[]> {
  const page = await openScript(browser, script);
  await page.evaluate((given) => subjects.open(given), setup);
  await settle(page);
  const times: number[] = [];
  for (const key of query) {
    const pending = await page.evaluateHandle(() => ({ time: subjects.nextKeystroke() }));
    await page.keyboard.type(key);
    times.push(await pending.evaluate(({ time }) => time));
    await page.waitForTimeout(100);
  }
  await page.close();
  return times;
}

try {
  const printRow = startTable(
    [`\`VirtualCodeBlock\`, ${(code.length / 1e6).toFixed(1)} MB`, "median key, ms", "slowest key, ms"],
    32,
  );
  for (const { title, query, ...setup } of CASES) {
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await timeKeys(query, { code, ...setup }));
    const keys = Array.from(query, (_, at) => median(rounds.map((times) => times[at] ?? NaN)));
    const slowest = Math.max(...keys);
    if (slowest > LIMIT_MILLISECONDS) process.exitCode = 1;
    printRow(title, median(keys).toFixed(0), slowest.toFixed(0));
  }
} finally {
  await browser.close();
}
