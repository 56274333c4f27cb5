import { startTable } from "../corpus-tools/table";
import { measureInNewProcess } from "./new-process";
import { median, times } from "./race";
import { firstLines } from "./samples";
import { usualChildren } from "./usual-children";

const ROUNDS = 15;

const renderHighlight = (entry: string, language = '"javascript"'): string => `
  const [{ Highlight }, language] = await Promise.all([import("${entry}"), ${language}]);
  renderToString(createElement(Highlight, { code, language: language.default ?? language }, usualChildren));`;

const SUBJECTS = {
  "prism-react-renderer": renderHighlight("prism-react-renderer"),
  "`tintline`": renderHighlight("../dist/index.js"),
  "`tintline/lite`": renderHighlight("../dist/lite.js", 'import("../dist/languages/javascript.js")'),
  "react-syntax-highlighter (Prism)": `
    const { Prism } = await import("react-syntax-highlighter");
    renderToString(createElement(Prism, { language: "javascript" }, code));`,
  "highlight.js, common languages": `
    (await import("highlight.js/lib/common")).default.highlight(code, { language: "javascript" });`,
  Shiki: `await (await import("shiki")).codeToHtml(code, { lang: "javascript", theme: "dark-plus" });`,
};

/** React is loaded and warm before the clock starts: an app has it anyway. */
const timed = (work: string): string => `
  import { createElement } from "react";
  import "react/jsx-runtime";
  import { renderToString } from "react-dom/server";
  const usualChildren = ${String(usualChildren)};
  renderToString(createElement("pre", { style: { color: "red" } }, "a"));
  const start = performance.now();
  ${work}
  console.log(performance.now() - start);`;

export async function run(): Promise<void> {
  const subjects = Object.entries(SUBJECTS).map(([name, work]) => ({ name, work, all: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { work, all } of subjects) all.push(measureInNewProcess(timed(work), firstLines(20)));
  }
  const printRow = startTable(["Cold start: import, 20 lines", "ms", "speed"], 32);
  const original = median(subjects[0]?.all ?? []);
  for (const { name, all } of subjects) printRow(name, median(all).toFixed(1), times(original / median(all)));
}
