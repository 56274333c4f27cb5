import type { Plugin } from "../../pipeline/plugin";
import { readComments } from "./comment-notation";
import { defineReader, type NotedLine, type NotedSpan } from "../noted-lines";
import { readPrefixes } from "./prefixes";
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

function readBullets(line: NotedLine): void {
  const spans: NotedSpan[] = [];
  let removed = 0;
  line.text = line.text.replace(BULLETED, (_all, bullets: string, inner: string, index: number) => {
    const start = index - removed;
    spans.push({ start, end: start + inner.length, change: bullets.length > 1 ? asError : asMarked });
    removed += 2 * bullets.length;
    return inner;
  });
  line.layers.push(spans);
}

/**
 * Reads marks that are written in the code itself, and takes them out before the code is tokenized.
 * List it first: other plugins then count lines and columns in the code as it is shown.
 */
export const notation = ({ prefixes = true, bullets = true, comments = true }: NotationOptions = {}): Plugin =>
  defineReader((reading, code) => {
    if (prefixes) readPrefixes(reading);
    if (bullets && code.includes("•")) reading.lines.forEach(readBullets);
    if (comments) readComments(reading, code);
  });
