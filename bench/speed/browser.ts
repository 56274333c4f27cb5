import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "../../test/browser/chromium";
import { startTable } from "../corpus-tools/table";
import { bundlePage, openScript } from "./open-page";
import type * as Keystroke from "./pages/keystroke";
import type * as Streaming from "./pages/streaming";
import { median, times } from "./race";
import { firstLines } from "./samples";

/** What the open page exports. */
declare const subjects: typeof Keystroke & typeof Streaming & { pending: Promise<number> };

const openPage = async (browser: Browser, name: string): Promise<Page> => openScript(browser, await bundlePage(name));

async function timeStreaming(browser: Browser, subject: string, follows: boolean): Promise<number> {
  const page = await openPage(browser, "streaming");
  return page.evaluate((given) => subjects.stream(...given), [subject, firstLines(1000), follows] as const);
}

async function timeKeystroke(browser: Browser, subject: string): Promise<number> {
  const page = await openPage(browser, "keystroke");
  const theme = readFileSync(createRequire(import.meta.url).resolve("prismjs/themes/prism.css"), "utf8");
  if (subject === "simple") await page.addStyleTag({ content: theme });
  await page.evaluate(([name, code]) => subjects.open(name, code), [subject, firstLines(5000)] as const);
  const all: number[] = [];
  for (const key of " const answer = compute(42);") {
    await page.waitForTimeout(150);
    await page.evaluate(() => void (subjects.pending = subjects.nextKeystroke()));
    await page.keyboard.type(key);
    all.push(await page.evaluate(() => subjects.pending));
  }
  return median(all);
}

/** Prints a table. The first subject is the peer, and each gets a browser of its own. */
async function compare(
  title: string,
  measure: (browser: Browser, subject: string) => Promise<number>,
  titles: Record<string, string>,
): Promise<void> {
  const printRow = startTable([title, "ms", "speed"], 40);
  let peer: number | undefined;
  for (const [subject, name] of Object.entries(titles)) {
    const browser = await launchChromium();
    const ms = await measure(browser, subject).finally(() => browser.close());
    peer ??= ms;
    printRow(name, ms.toFixed(0), times(peer / ms));
  }
}

/** `CodeBlock` leaves lines that arrive out of sight plain, so it matters whether the page follows them. */
export async function streaming(): Promise<void> {
  const titles = { original: "prism-react-renderer", Highlight: "`Highlight`", CodeBlock: "`CodeBlock`" };
  for (const follows of [true, false]) {
    const title = `Streaming 1,000 lines, ${follows ? "following the end" : "with the page at rest"}`;
    await compare(title, (browser, subject) => timeStreaming(browser, subject, follows), titles);
    console.log();
  }
}

export const keystroke = (): Promise<void> =>
  compare("A keystroke in 5,000 lines, until paint", timeKeystroke, {
    simple: "react-simple-code-editor with Prism",
    CodeEditor: "`CodeEditor`",
    textarea: "a bare textarea, with no colours",
  });
