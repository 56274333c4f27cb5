import type { Plugin, Properties } from "@tintline/core";
import {
  ADDITION,
  type Addition,
  additionOf,
  createTypeAdder,
  defineReader,
  drawNode,
  joinLines,
  type NotedLine,
  type NotedSpan,
  type OpenReader,
  readItems,
  splitLines,
  warnOnce,
} from "@tintline/core/internal";
import type { NodeHover, TwoslashNode } from "twoslash";
import { twoslashCss } from "./css";
import { drawPopup, drawRow } from "./draw";

/** As much of Twoslash's result as is shown. */
export interface Compiled {
  code: string;
  nodes: TwoslashNode[];
  meta: { removals: [start: number, end: number][] };
}

export type Compile = (code: string, extension: string) => Compiled;

const EXTENSIONS: Record<string, string> = { typescript: "ts", tsx: "tsx", javascript: "js", jsx: "jsx", json: "json" };

const asksForTypes = (meta: string): boolean =>
  readItems(meta).some(({ key, value, delimiter }) =>
    key ? key === "twoslash" && value !== "false" : !delimiter && value === "twoslash",
  );

/** A copy of a line, to which the nodes are added. */
interface Draft extends NotedLine {
  layers: (readonly NotedSpan[])[];
  properties?: Properties;
}

/** The lines that Twoslash left. Each keeps what earlier notation said of it. */
function keptLines(lines: readonly NotedLine[], { code, meta }: Compiled): Draft[] {
  let offset = 0;
  const survivors = lines.filter(({ text }) => {
    const [start, end] = [offset, (offset += text.length + 1)];
    return !meta.removals.some(([from, to]) => from <= start && to >= Math.max(start + 1, end - 1));
  });
  const texts = splitLines(code);
  // A marker on the last line leaves the break before it.
  if (texts.length > 1 && texts.at(-1) === "" && survivors[texts.length - 1]?.text !== "") texts.pop();
  return texts.map((text, index) => {
    const line = survivors[index];
    return line?.text === text ? { ...line, layers: [...line.layers] } : { text, marks: [], layers: [] };
  });
}

function append(line: Draft, addition: Addition): void {
  const before = additionOf(line.properties);
  const both: Addition = (block) => [...(before?.(block) ?? []), ...addition(block)];
  line.properties = { ...line.properties, [ADDITION]: both };
}

/** Gives a node's text a type, on every line that it covers. Returns the last of them. */
function addType(lines: readonly Draft[], node: TwoslashNode, type: string): Draft | undefined {
  const change = createTypeAdder(type);
  let last: Draft | undefined;
  let start = node.character;
  let left = Math.max(node.length, 1);
  for (const line of lines.slice(node.line)) {
    const from = last ? line.text.search(/\S|$/) : start;
    line.layers.push([{ start: from, end: start + left, change }]);
    last = line;
    left -= line.text.length + 1 - start;
    start = 0;
    if (left <= 0) break;
  }
  return last;
}

function addHover(line: Draft, node: NodeHover, isTabStop: boolean): void {
  const popup: Addition = (block) => [drawPopup(block, node)];
  const range: Properties = {
    className: "code-hover",
    tabIndex: isTabStop ? 0 : -1,
    [ADDITION]: popup,
  };
  const span = { start: node.character, end: node.character + node.length };
  line.layers.push([{ ...span, change: (token) => ({ ...token, ranges: [...(token.ranges ?? []), range] }) }]);
}

function annotate(lines: readonly Draft[], nodes: readonly TwoslashNode[]): void {
  const shown = new Set<string>();
  for (const node of nodes) {
    let line = lines[node.line] ?? lines.at(-1);
    if (!line) continue;
    if (node.type === "hover") {
      // The keyboard stops only where a popup says something new.
      addHover(line, node, !shown.has(node.text));
      shown.add(node.text);
      continue;
    }
    if (node.type === "error") line = addType(lines, node, "marked-error") ?? line;
    if (node.type === "highlight") addType(lines, node, "marked");
    const { text } = line;
    append(line, (block) => drawRow(block, node, text));
  }
}

function compileFence(compile: Compile, code: string, extension: string): Compiled {
  try {
    return compile(code, extension);
  } catch (cause) {
    const message = (cause instanceof Error ? cause.message : String(cause)).trim();
    throw new Error(`Tintline: twoslash refused a fence.\n${message}\n\nThe fence holds:\n${code}`, { cause });
  }
}

/** The plugin, apart from the compiler. */
export function showTypes(compile: Compile, hasStylesheet: boolean): Plugin {
  const open: OpenReader =
    ({ language: { name } }) =>
    (reading, _code, meta = "") => {
      if (!asksForTypes(meta)) return reading;
      const extension = EXTENSIONS[name];
      if (!extension) {
        warnOnce(`twoslash reads TypeScript, JavaScript and JSON, so it skips a fence in ${name}.`);
        return reading;
      }
      const compiled = compileFence(compile, joinLines(reading.lines), extension);
      const lines = keptLines(reading.lines, compiled);
      annotate(lines, compiled.nodes);
      const first = lines[compiled.nodes[0]?.line ?? -1];
      if (hasStylesheet && first) append(first, () => [drawNode("style", {}, twoslashCss())]);
      return { ...reading, lines };
    };
  return defineReader([open]);
}
