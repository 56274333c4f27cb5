import { sharedLength } from "../fold";
import { MAX_LENGTH } from "../limits";
import type { PluginContext } from "../pipeline/plugin";
import type { Token } from "../token";
import { openDocument } from "../tokenizer/document";
import { createJoiner, type NotedLine } from "./noted-lines";

export interface TokenizedLine {
  readonly line: NotedLine;
  /** Absent where the code is over the size limit. */
  readonly tokens?: readonly Token[];
}

type LineTokenizer = (lines: readonly NotedLine[]) => readonly TokenizedLine[];

/** Makes a function that tokenizes the version of a hunk that lacks one side's lines. */
function createVersionReader(
  { language, languages }: PluginContext,
  without: "old" | "new",
): (lines: readonly NotedLine[]) => readonly Token[][] {
  const join = createJoiner();
  const document = openDocument(language, languages);
  return (lines) => {
    const code = join(lines.filter(({ side }) => side !== without && side !== "header"));
    if (code.length > MAX_LENGTH) return [];
    document.update(code);
    return document.lines;
  };
}

/** The old and the new version are tokenized apart, so that what a deleted line leaves open spoils nothing after it. */
function createHunkTokenizer(context: PluginContext): LineTokenizer {
  const readOld = createVersionReader(context, "new");
  const readNew = createVersionReader(context, "old");
  let lastLines: readonly NotedLine[] = [];
  let last: readonly TokenizedLine[] = [];

  return (lines) => {
    if (lines.length === lastLines.length && sharedLength(lines, lastLines) === lines.length) return last;
    const olds = lines.some(({ side }) => side === "old") ? readOld(lines) : [];
    const news = readNew(lines);
    let oldAt = 0;
    let newAt = 0;
    lastLines = lines;
    last = lines.map((line, at) => {
      const { side, text } = line;
      const known = last[at]?.line === line ? last[at] : undefined;
      if (side === "header") return known ?? { line, tokens: [{ types: ["coord"], content: text }] };
      const tokens = side === "old" ? olds[oldAt] : news[newAt++];
      if (side !== "new") oldAt++;
      return known && known.tokens === tokens ? known : { line, tokens };
    });
    return last;
  };
}

/** Makes a function that tokenizes one version of some lines after another. Each hunk of a diff starts afresh. */
export function createLineTokenizer(context: PluginContext): LineTokenizer {
  const tokenizers: LineTokenizer[] = [];
  return (lines) => {
    const tokenized: TokenizedLine[] = [];
    let count = 0;
    let start = 0;
    for (let end = 1; end <= lines.length; end++) {
      if (end < lines.length && lines[end]?.side !== "header") continue;
      const tokenize = (tokenizers[count++] ??= createHunkTokenizer(context));
      for (const line of tokenize(lines.slice(start, end))) tokenized.push(line);
      start = end;
    }
    tokenizers.length = count;
    return tokenized;
  };
}
