import { createElement, type ReactElement } from "react";
import "react/jsx-runtime";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { Snippet } from "../samples";
import { usualChildren } from "../usual-children";

/** Each fetches its own bundle, and gives the element for a snippet. */
const SUBJECTS: Record<string, () => Promise<(snippet: Snippet) => ReactElement>> = {
  async original() {
    const { Highlight } = await import("prism-react-renderer");
    return (snippet) => createElement(Highlight, { ...snippet, children: usualChildren });
  },
  async CodeBlock() {
    const { CodeBlock } = await import("./code-block-alone");
    return (snippet) => createElement(CodeBlock, snippet);
  },
  async shiki() {
    const { ShikiHighlighter } = await import("react-shiki");
    return ({ code, language }) => createElement(ShikiHighlighter, { language, theme: "dark-plus", children: code });
  },
};

const afterPaint = (): Promise<unknown> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Whether each snippet in sight has a coloured token. */
function isPainted(container: Element): boolean {
  for (const snippet of container.children) {
    if (snippet.getBoundingClientRect().top > innerHeight) break;
    if (!snippet.querySelector("pre span[style*=color]")) return false;
  }
  return true;
}

/** The milliseconds from asking for the bundle until all that is in sight is painted in colour. React is there already. */
export async function mount(subject: string, snippets: Snippet[]): Promise<number> {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  flushSync(() => root.render(createElement("pre", { style: { color: "red" } }, "React is warm")));
  await afterPaint();

  const start = performance.now();
  const elementOf = await (SUBJECTS[subject] as (typeof SUBJECTS)[string])();
  flushSync(() => root.render(snippets.map((snippet, key) => createElement("div", { key }, elementOf(snippet)))));
  do await afterPaint();
  while (!isPainted(container));
  return performance.now() - start;
}
