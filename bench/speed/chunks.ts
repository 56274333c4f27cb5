// Whether a stream stays level: the cost of a chunk in a long block, against the same chunk in a short one.
import { launchChromium } from "../../test/browser/chromium";
import { startTable } from "../corpus-tools/table";
import { bundlePage, openScript } from "./open-page";
import type * as Chunks from "./pages/chunks";
import { median, times } from "./race";
import { firstLines } from "./samples";

declare const subjects: typeof Chunks;

export async function run(): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await openScript(browser, await bundlePage("chunks"));
    const printRow = startTable(["A chunk of 20 characters, in ms", "at 100 lines", "at 2,000", "growth"], 36);
    for (const name of await page.evaluate(() => subjects.names)) {
      const given = [name, firstLines(2400)] as const;
      const timings = await page.evaluate(([subject, code]) => subjects.timeChunks(subject, code, [100, 2000]), given);
      const [short = NaN, long = NaN] = timings.map(median);
      printRow(name, short.toFixed(2), long.toFixed(2), times(long / short));
    }
  } finally {
    await browser.close();
  }
}
