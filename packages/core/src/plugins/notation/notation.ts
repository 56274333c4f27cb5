import type { Plugin } from "../../pipeline/plugin";
import { defineReader } from "../define-reader";
import { createLineFold, type NotedLine, type NotedSpan, type OpenReader } from "../noted-lines";
import { openComments } from "./comment-notation";
import { openPrefixes } from "./prefixes";
import { createTypeAdder } from "../spans";

/** Which forms of notation to read. All are on by default. */
export interface NotationOptions {
  /** `>`, `+` or `-` as the first character of a line. Never where that is the language's own syntax. */
  prefixes?: boolean;
  /** `•marked•` and `••error••`. */
  bullets?: boolean;
  /** All that `commentNotation` reads. */
  comments?: boolean;
}

// As with emphasis in Markdown, no blank may follow the opener or precede the closer, so `a • b • c` stays.
const BULLETED = /(?<!•)(••?)([^\s•](?:[^•]*[^\s•])?)\1(?!•)/g;

const asMarked = /* @__PURE__ */ createTypeAdder("marked");
const asError = /* @__PURE__ */ createTypeAdder("marked-error");

function readBullets(line: NotedLine): NotedLine {
  const spans: NotedSpan[] = [];
  let removed = 0;
  const text = line.text.replace(BULLETED, (_all, bullets: string, inner: string, index: number) => {
    const start = index - removed;
    spans.push({ start, end: start + inner.length, change: bullets.length > 1 ? asError : asMarked });
    removed += 2 * bullets.length;
    return inner;
  });
  return spans.length > 0 ? { ...line, text, layers: [...line.layers, spans] } : line;
}

const openBullets: OpenReader = () => {
  const read = createLineFold({}, (_before: { line?: NotedLine }, line: NotedLine) => ({ line: readBullets(line) }));
  return (reading) => ({ ...reading, lines: read(reading.lines) });
};

/**
 * Reads marks that are written in the code itself, and takes them out before the code is tokenized.
 * List it first: other plugins then count lines and columns in the code as it is shown.
 */
export const notation = ({ prefixes = true, bullets = true, comments = true }: NotationOptions = {}): Plugin =>
  defineReader([prefixes && openPrefixes, bullets && openBullets, comments && openComments].filter((open) => !!open));
