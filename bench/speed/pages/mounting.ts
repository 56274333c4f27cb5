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

/** The milliseconds from asking for the bundle until every snippet is painted in colour. React is there already. */
export async function mount(subject: string, snippets: Snippet[]): Promise<number> {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  flushSync(() => root.render(createElement("pre", { style: { color: "red" } }, "React is warm")));
  await afterPaint();

  const start = performance.now();
  const elementOf = await (SUBJECTS[subject] as (typeof SUBJECTS)[string])();
  flushSync(() => root.render(snippets.map((snippet, key) => createElement("div", { key }, elementOf(snippet)))));
  do await afterPaint();
  while (container.querySelectorAll("pre:has(span)").length < snippets.length);
  return performance.now() - start;
}
