// The drop-in beside react-syntax-highlighter, each build with its usual style.
import { createRequire } from "node:module";
import type * as DropIn from "@tintline/react/react-syntax-highlighter";
import { createElement, type ElementType } from "react";
import { renderToString } from "react-dom/server";
import { launchChromium } from "../../test/browser/chromium";
import { startTable } from "../corpus-tools/table";
import { importBuilt } from "./built";
import { bundlePage, openScript } from "./open-page";
import type * as Page from "./pages/syntax-highlighter";
import { type Job, race, times } from "./race";
import { firstLines, javascript } from "./samples";

declare const subjects: typeof Page;

const require = createRequire(import.meta.url);
const original = require("react-syntax-highlighter") as typeof DropIn;
const ours = await importBuilt<typeof DropIn>("react-syntax-highlighter");

const BUILDS = [
  ["Prism", "`Prism` with oneDark", "prism/one-dark"],
  ["default", "the default with docco", "hljs/docco"],
] as const;

/** The original's time grows with the square of this, and is minutes for 1,000. */
const STREAMED_LINES = 300;

function rendering(): void {
  const code = javascript.slice(0, 60_000);
  const printRow = startTable(["Rendering 60 kB on the server", "original, ms", "ours, ms", "speed"], 32);
  for (const [build, title, path] of BUILDS) {
    const style: unknown = require(`react-syntax-highlighter/dist/cjs/styles/${path}`).default;
    const job =
      (component: ElementType): Job =>
      (suffix) =>
        renderToString(createElement(component, { language: "javascript", style }, code + suffix));
    const ms = race({ original: job(original[build]), ours: job(ours[build]) }, 5);
    printRow(title, ms.original.toFixed(0), ms.ours.toFixed(1), times(ms.original / ms.ours));
  }
}

async function streaming(): Promise<void> {
  const heading = `Streaming ${STREAMED_LINES} lines in Chromium`;
  const printRow = startTable([heading, "original, ms", "ours, ms", "speed", "speed of script alone"], 32);
  const script = await bundlePage("syntax-highlighter");
  const browser = await launchChromium();
  async function time(build: string, isOurs: boolean): Promise<{ script: number; all: number }> {
    const page = await openScript(browser, script);
    const input = [build, isOurs, firstLines(STREAMED_LINES)] as const;
    const [inScript, inLayout] = await page.evaluate((given) => subjects.streamInto(...given), input);
    await page.close();
    return { script: inScript, all: inScript + inLayout };
  }
  try {
    for (const [build, title] of BUILDS) {
      const [before, after] = [await time(build, false), await time(build, true)];
      const ratios = [before.all / after.all, before.script / after.script].map(times);
      printRow(title, before.all.toFixed(0), after.all.toFixed(0), ...ratios);
    }
  } finally {
    await browser.close();
  }
}

export async function run(): Promise<void> {
  rendering();
  console.log();
  await streaming();
}
