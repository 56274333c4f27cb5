import hljs from "highlight.js";
import * as original from "prism-react-renderer";
import { createElement, type ElementType } from "react";
import { renderToString } from "react-dom/server";
import { Prism as SyntaxHighlighter } from "react-syntax-highlighter";
import { startTable } from "../corpus-tools/table";
import { builtLanguage, components, core } from "./built";
import { shiki } from "./peers";
import { type Job, race, times } from "./race";
import { javascript } from "./samples";
import { usualChildren } from "./usual-children";

export async function run(): Promise<void> {
  const code = javascript.slice(0, 60_000);
  const language = await builtLanguage("javascript");
  await shiki.loadLanguage("javascript");
  const render = (component: ElementType, props: object): string =>
    renderToString(createElement(component, { language: "javascript", ...props }));
  const withChildren =
    (component: ElementType): Job =>
    (suffix) =>
      render(component, { code: code + suffix, children: usualChildren });

  const results = race({
    "prism-react-renderer": withChildren(original.Highlight),
    "`Highlight`": withChildren(components.Highlight),
    "`CodeBlock`": (suffix) => render(components.CodeBlock, { code: code + suffix }),
    "`toHtml`": (suffix) => core.toHtml(code + suffix, { language }),
    "react-syntax-highlighter (Prism)": (suffix) => render(SyntaxHighlighter, { children: code + suffix }),
    "highlight.js, classes only": (suffix) => hljs.highlight(code + suffix, { language: "javascript" }),
    "Shiki's `codeToHtml`": (suffix) => shiki.codeToHtml(code + suffix, { lang: "javascript", theme: "dark-plus" }),
  });
  const printRow = startTable(["Rendering 60 kB on the server", "ms", "speed"], 32);
  for (const [name, ms] of Object.entries(results)) {
    printRow(name, ms.toFixed(1), times(results["prism-react-renderer"] / ms));
  }
}
