import { createElement, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { CodeBlock } from "@tintline/react";
import { CodeDiff } from "@tintline/react/diff";
import { createPre } from "@tintline/react/pre";

const CHUNK_LENGTH = 20;

/** A browser's clock is too coarse for one chunk. */
const CHUNKS_PER_TIMING = 10;
const TIMINGS = 15;

const withSign = (line: string, at: number): string => ("   -+     "[at % 10] as string) + line;

const HUNK_LINES = 20;

/** Every twenty lines are a hunk, whose old and new sides each lack two of them. */
function patchLine(line: string, at: number, linesPerFile: number): string {
  const names = at % linesPerFile === 0 ? `--- a/${at}.js\n+++ b/${at}.js\n` : "";
  const header = at % HUNK_LINES === 0 ? `@@ -${2 * at + 1},18 +${2 * at + 1},18 @@\n` : "";
  return names + header + withSign(line, at);
}

interface Subject {
  write(line: string, at: number): string;
  render(text: string): ReactElement;
}

// A block that has streamed in sight has coloured all its lines. `eager` gives that at once.
const Pre = createPre({ eager: true });
const block =
  (language: string, lineNumbers = false) =>
  (code: string) =>
    createElement(CodeBlock, { code, language, lineNumbers, eager: true });
const fence = (code: string): ReactElement =>
  createElement(Pre, {}, createElement("code", { className: "language-js" }, `${code}\n`));
const patch = (text: string): ReactElement => createElement(CodeDiff, { patch: text, streaming: true, eager: true });

const SUBJECTS = {
  "plain code": { write: (line) => line, render: block("js") },
  "with line numbers": { write: (line) => line, render: block("js", true) },
  "`Pre` with one `[!code ++]`": { write: (line, at) => (at ? line : "start(); // [!code ++]"), render: fence },
  "`diff-js`": { write: withSign, render: block("diff-js") },
  "`ansi`": { write: (line, at) => `\x1b[3${at % 8}m${at}\x1b[0m ${line}`, render: block("ansi") },
  "a `patch` of many files": { write: (line, at) => patchLine(line, at, 60), render: patch },
  "a `patch` of one file": { write: (line, at) => patchLine(line, at, Infinity), render: patch },
  "a `patch` of one hunk": {
    write: (line, at) => (at ? "" : "--- a/a.js\n+++ b/a.js\n@@\n") + withSign(line, at),
    render: patch,
  },
} satisfies Record<string, Subject>;

export const names = Object.keys(SUBJECTS);

/** Shows the first lines, and returns a function that adds some chunks and gives the milliseconds of one. */
function open({ write, render }: Subject, first: string[], next: string[]): { time(): number; close(): void } {
  const text = [...first, ...next].map(write).join("\n");
  let length = first.map(write).join("\n").length;
  const container = document.body.appendChild(document.createElement("div"));
  container.style.cssText = "contain: strict; height: 380px; overflow: auto";
  const root = createRoot(container);
  function show(): void {
    flushSync(() => root.render(render(text.slice(0, length))));
    container.scrollTop = container.scrollHeight;
  }
  show();
  return {
    time() {
      const start = performance.now();
      for (let chunk = 0; chunk < CHUNKS_PER_TIMING; chunk++, show()) length += CHUNK_LENGTH;
      if (length > text.length) throw new Error("The code is too short.");
      return (performance.now() - start) / CHUNKS_PER_TIMING;
    },
    close() {
      root.unmount();
      container.remove();
    },
  };
}

/**
 * For each count of lines, the milliseconds of script, style and layout of a chunk, with the block's end in sight. All
 * blocks get the same chunks, by turns, and a frame passes after each turn.
 */
export async function timeChunks(name: string, code: string, counts: number[]): Promise<number[][]> {
  const lines = code.split("\n");
  const end = Math.max(...counts);
  const subject = SUBJECTS[name as keyof typeof SUBJECTS];
  const blocks = counts.map((count) => open(subject, lines.slice(end - count, end), lines.slice(end)));
  const timings = counts.map((): number[] => []);
  for (let round = 0; round < TIMINGS; round++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    blocks.forEach((each, at) => timings[at]?.push(each.time()));
  }
  for (const each of blocks) each.close();
  return timings;
}
