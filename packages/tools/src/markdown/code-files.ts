import { readFileSync } from "node:fs";
import path from "node:path";
import {
  isSnippet,
  keepMeta,
  type MdastLike,
  splitAtMarkers,
  splitLines,
  walk,
  withoutFinalBreak,
} from "@tintline/core/internal";
import { baseNameOf, detectByName, prismLanguageByName } from "@tintline/languages/by-name";
import { parseRange, sharedIndent } from "../excerpt";
import { Fault, messageOf } from "../fault";
import { isWithin, realPath, shown } from "../files/paths";
import { lineAt, readTextSync } from "../files/read-text";
import { readFileKey, readSnippet, type Reference } from "./references";
import { linesOfRegion } from "./regions";

/** What `remarkCodeFiles` takes. */
export interface CodeFilesOptions {
  /** No file outside this folder is read, and `@/` stands for it. The working folder by default. */
  root?: string;
  /** For files that are not in UTF-8 and have no byte-order mark, such as `windows-1252`. */
  encoding?: string;
}

/** As much of a `VFile` as is read here. */
interface Page {
  path?: string;
  cwd?: string;
  toString(): string;
}

const FROM_ROOT = /^(?:@|<rootDir>)?\//;

function selectLines(lines: string[], part: string, file: string): string[] {
  if (/^L\d+(?:-(?:L?\d+)?)?$/.test(part)) {
    const [first, last] = parseRange(part.replaceAll("L", ""), lines.length);
    return lines.slice(first - 1, last);
  }
  const region = linesOfRegion(lines, part, file);
  const indent = sharedIndent(region);
  return region.map((line) => line.slice(indent));
}

function languageOf(file: string): string {
  const name = baseNameOf(file);
  return detectByName(name) ?? prismLanguageByName(name) ?? (path.extname(name).slice(1) || "text");
}

/** @param folder Where a relative path starts. */
function toFence({ target, lang, meta }: Reference, folder: string, root: string, encoding?: string): MdastLike {
  const [, written = target, part] = /^(.*)#([^#/\\]+)$/.exec(target) ?? [];
  const file = path.resolve(FROM_ROOT.test(written) ? root : folder, written.replace(FROM_ROOT, ""));
  const real = realPath(file);
  if (!isWithin(realPath(root), real)) {
    throw new Fault(`${shown(file)} is outside the root (${shown(root)}). The root option moves it.`);
  }
  const lines = splitLines(withoutFinalBreak(readTextSync(real, encoding)));
  const value = (part ? selectLines(lines, part, shown(file)) : lines).join("\n");
  return { type: "code", lang: lang ?? languageOf(file), meta, value };
}

/** Astro takes the front matter off before remark sees a page, so remark's line numbers leave it out. */
function linesBefore(source: string, file: string): number {
  try {
    const whole = readFileSync(file, "utf8");
    return lineAt(whole, Math.max(0, whole.indexOf(source))) - 1;
  } catch {
    return 0;
  }
}

/**
 * A remark plugin that fills a fence from `file=./a.ts`, and makes one of VitePress's `<<< ./a.ts`.
 *
 * @throws Error that names the page and the line of every file that cannot be shown.
 */
export function remarkCodeFiles(options?: CodeFilesOptions | null): (tree: MdastLike, page: Page) => undefined {
  const root = path.resolve(options?.root ?? ".");
  return (tree, page) => {
    const source = String(page);
    const sourceLines = splitLines(source);
    const pageFile = page.path && path.resolve(page.cwd ?? ".", page.path);
    const folder = pageFile ? path.dirname(pageFile) : root;
    const faults: [line: number, message: string][] = [];

    function fill(node: MdastLike, line: number, read: () => Reference | undefined): MdastLike {
      try {
        const reference = read();
        if (!reference) return node;
        const fence = { ...node, ...toFence(reference, folder, root, options?.encoding) };
        keepMeta(fence);
        return fence;
      } catch (error) {
        faults.push([line, messageOf(error)]);
        return node;
      }
    }

    /** Snippets are read from the source, since remark takes a path such as `__init__.py` for emphasis. */
    function fillSnippets(node: MdastLike): MdastLike[] {
      const { position } = node;
      if (!isSnippet(node) || !position) return [node];
      const { start, end } = position;
      const texts = sourceLines.slice(start.line - 1, end.line).map((line) => /^[^<\\&]*<<<(.*)/.exec(line)?.[1]);
      if (texts.length === 0 || texts.includes(undefined)) return [node];
      return texts.map((text = "", index) =>
        fill({ type: "code", position }, start.line + index, () => readSnippet(text.trim())),
      );
    }

    walk(tree, (node) => {
      if (!node.children || node.type === "paragraph") return false;
      node.children = node.children.flatMap((child) =>
        child.type === "code"
          ? fill(child, child.position?.start.line ?? 1, () => readFileKey(child))
          : splitAtMarkers(child, isSnippet).flatMap(fillSnippets),
      );
      return true;
    });

    if (faults.length === 0) return;
    const [name, offset] = pageFile ? [shown(pageFile), linesBefore(source, pageFile)] : ["the page", 0];
    faults.sort(([a], [b]) => a - b);
    throw new Fault(faults.map(([line, message]) => `${name}:${line + offset}: ${message}`).join("\n"));
  };
}
