import * as original from "prism-react-renderer";
import { createElement, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { CodeBlock, Highlight } from "@tintline/react";
import { usualChildren } from "../usual-children";

const language = "javascript";

const SUBJECTS: Record<string, (code: string) => ReactElement> = {
  original: (code) => createElement(original.Highlight, { code, language, children: usualChildren }),
  Highlight: (code) =>
    createElement(Highlight as typeof original.Highlight, { code, language, children: usualChildren }),
  CodeBlock: (code) => createElement(CodeBlock, { code, language }),
};

/** Shows the code a line at a time, and returns the milliseconds of script, style and layout. */
export function stream(subject: string, code: string, follows: boolean): number {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const start = performance.now();
  let shown = "";
  for (const line of code.split(/^/m)) {
    shown += line;
    flushSync(() => root.render(SUBJECTS[subject]?.(shown)));
    const { height } = container.getBoundingClientRect();
    if (follows) scrollTo(0, height);
  }
  const ms = performance.now() - start;
  if (!container.textContent.includes(code.trimEnd().split("\n").pop() ?? "")) throw new Error(`${subject} lost text.`);
  return ms;
}
