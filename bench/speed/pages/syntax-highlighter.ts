import { createElement, type ElementType } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import Original, { Prism as OriginalPrism } from "react-syntax-highlighter";
import docco from "react-syntax-highlighter/dist/esm/styles/hljs/docco";
import oneDark from "react-syntax-highlighter/dist/esm/styles/prism/one-dark";
import Ours, { Prism } from "@tintline/react/react-syntax-highlighter";

const BUILDS: Record<string, [original: ElementType, ours: ElementType, style: object]> = {
  Prism: [OriginalPrism, Prism, oneDark],
  default: [Original, Ours, docco],
};

/** Shows the code a line at a time, and returns the milliseconds of script and then of style and layout. */
export function streamInto(build: string, isOurs: boolean, code: string): [script: number, layout: number] {
  const [original, ours, style] = BUILDS[build] as (typeof BUILDS)[string];
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  let [shown, script, layout] = ["", 0, 0];
  for (const line of code.split(/^/m)) {
    shown += line;
    const start = performance.now();
    flushSync(() => root.render(createElement(isOurs ? ours : original, { language: "javascript", style }, shown)));
    const rendered = performance.now();
    container.getBoundingClientRect();
    script += rendered - start;
    layout += performance.now() - rendered;
  }
  if (container.textContent !== code) throw new Error(`${build} lost text.`);
  root.unmount();
  return [script, layout];
}
