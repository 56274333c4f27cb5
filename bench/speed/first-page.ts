// What a page of 30 snippets costs in a new process, where nothing is compiled or warm yet.
import { startTable } from "../corpus-tools/table";
import { measureInNewProcess } from "./new-process";
import { median, times } from "./race";
import { pageSnippets } from "./samples";
import { usualChildren } from "./usual-children";

const ROUNDS = 15;

/** The source of an import, and of the work on each snippet. */
type Subject = readonly [load: string, work: string];

const component = (name: string, entry: string, children: string): Subject => [
  `const { ${name}: Component } = await import("${entry}");`,
  `renderToString(snippets.map(({ code, language }, key) => createElement(Component, { key, code, language }, ${children})));`,
];
const eachSnippet = (call: string): string => `for (const { code, language } of snippets) ${call};`;

const RENDERING: Record<string, Subject> = {
  "prism-react-renderer": component("Highlight", "prism-react-renderer", "usualChildren"),
  "`Highlight`": component("Highlight", "../dist/index.js", "usualChildren"),
  "`CodeBlock`": component("CodeBlock", "../dist/index.js", "undefined"),
  "react-syntax-highlighter (Prism)": component("Prism", "react-syntax-highlighter", "code"),
  Shiki: [
    'const { codeToHtml } = await import("shiki");',
    eachSnippet('await codeToHtml(code, { lang: language, theme: "dark-plus" })'),
  ],
};

const TOKENIZING: Record<string, Subject> = {
  Prism: [
    'const { Prism, normalizeTokens } = await import("prism-react-renderer");',
    eachSnippet("normalizeTokens(Prism.tokenize(code, Prism.languages[language]))"),
  ],
  Tintline: [
    'const { tokenize } = await import("../dist/core.js"); const { commonLanguages } = await import("../dist/languages.js");',
    eachSnippet("tokenize(code, commonLanguages.get(language))"),
  ],
  "@tanstack/highlight": [
    'const { tokenize } = await import("@tanstack/highlight");',
    eachSnippet("tokenize(code, { lang: language })"),
  ],
};

/** React is loaded and warm before the clock starts: an app has it anyway. */
const timed = ([load, work]: Subject): string => `
  import { createElement } from "react";
  import "react/jsx-runtime";
  import { renderToString } from "react-dom/server";
  const snippets = JSON.parse(code);
  const usualChildren = ${String(usualChildren)};
  renderToString(createElement("pre", { style: { color: "red" } }, "a"));
  const start = performance.now();
  ${load}
  const loaded = performance.now();
  ${work}
  console.log(performance.now() - start, performance.now() - loaded);`;

/** Prints a table, in which the first subject is the peer. */
function compare(title: string, subjects: Record<string, Subject>): void {
  const runs = Object.entries(subjects).map(([name, subject]) => ({ name, subject, all: [] as number[][] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { subject, all } of runs) all.push(measureInNewProcess(timed(subject), JSON.stringify(pageSnippets)));
  }
  const medians = runs.map(({ all }) => [0, 1].map((part) => median(all.map((run) => run[part] as number))));
  const printRow = startTable([title, "ms", "speed", "ms less the import", "speed"], 34);
  runs.forEach(({ name }, row) => {
    const cells = medians[row]?.flatMap((ms, part) => [ms.toFixed(0), times((medians[0]?.[part] as number) / ms)]);
    printRow(name, ...(cells ?? []));
  });
}

export async function run(): Promise<void> {
  compare("The first page on a server", RENDERING);
  console.log();
  compare("The first tokenizing", TOKENIZING);
}
