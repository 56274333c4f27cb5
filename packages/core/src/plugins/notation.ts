import { namesOf } from "../language/find-language";
import type { Language } from "../language/language";
import { definePlugin } from "../pipeline/define-plugin";
import type { Plugin, PluginContext } from "../pipeline/plugin";
import { splitLines } from "../token";
import { tokenize } from "../tokenizer/tokenize";
import { DIRECTIVE_START, readDirectives } from "./comment-notation";
import { LINE_MARKS, type LineMark, markedLineProps } from "./mark-lines";
import { withMarkStyles } from "./mark-styles";
import { changeSpans, createTypeAdder, type Span } from "./spans";

/** Which forms of notation to read. All are on by default. */
export interface NotationOptions {
  /** `>`, `+` or `-` as the first character of a line. Never in languages where those are syntax. */
  prefixes?: boolean;
  /** `•marked•` and `••error••`. */
  bullets?: boolean;
  /** `[!code highlight]`, `[!code ++]`, `[!code --]` and `[!code focus]` in a comment. */
  comments?: boolean;
}

interface Bulleted extends Span {
  isError: boolean;
}

/** A line without its markers, and what they said. */
interface NotedLine {
  text: string;
  marks: LineMark[];
  spans: Bulleted[];
}

const PREFIX_MARKS: Record<string, LineMark> = { ">": "highlighted", "+": "inserted", "-": "deleted" };
const PREFIX_IS_SYNTAX = ["markdown", "mdx", "yaml", "diff", "objectivec"];

// As with emphasis in Markdown, no blank may follow the opener or precede the closer, so `a • b • c` stays.
const BULLETED = /(?<!•)(••?)([^\s•](?:[^•]*[^\s•])?)\1(?!•)/g;

function readPrefix(line: NotedLine): void {
  const { text } = line;
  const mark = PREFIX_MARKS[text.charAt(0)];
  // Doubled, it is code: `--i`, `-- comment`, `>>> 1 + 1`.
  if (!mark || text[1] === text[0]) return;
  let indentEnd = 1;
  while (text[indentEnd] === " ") indentEnd++;
  // Code is indented by even numbers, except for the stars of a comment, so an odd space belongs to the marker.
  const hasSeparator = indentEnd % 2 === 0 && text[indentEnd] !== "*";
  line.text = text.slice(hasSeparator ? 2 : 1);
  line.marks.push(mark);
}

function readBullets(line: NotedLine): void {
  let removed = 0;
  line.text = line.text.replace(BULLETED, (_all, bullets: string, inner: string, index: number) => {
    const start = index - removed;
    line.spans.push({ start, end: start + inner.length, isError: bullets.length > 1 });
    removed += 2 * bullets.length;
    return inner;
  });
}

const joinLines = (lines: readonly NotedLine[]): string => lines.map((line) => line.text).join("\n");

/** Returns the lines that are left: a directive on a line of its own goes, and counts from the next line. */
function readComments(lines: NotedLine[], language: Language): NotedLine[] {
  const tokens = tokenize(joinLines(lines), language);
  const markedUntil = new Map<LineMark, number>();
  const kept: NotedLine[] = [];
  lines.forEach((line, index) => {
    if (line.text.includes(DIRECTIVE_START)) {
      const { text, directives } = readDirectives(tokens[index] ?? []);
      for (const { mark, count } of directives) {
        markedUntil.set(mark, Math.max(markedUntil.get(mark) ?? 0, kept.length + count));
      }
      if (text === undefined) return;
      line.text = text;
    }
    line.marks = LINE_MARKS.filter((mark) => line.marks.includes(mark) || kept.length < (markedUntil.get(mark) ?? 0));
    kept.push(line);
  });
  return kept;
}

/**
 * Reads marks that are written in the code itself, and takes them out before the code is tokenized.
 * List it first: other plugins then count lines and columns in the code as it is shown.
 */
export function notation({ prefixes = true, bullets = true, comments = true }: NotationOptions = {}): Plugin {
  const notes = new WeakMap<PluginContext, { lines: NotedLine[]; hasFocus: boolean }>();
  const asMarked = createTypeAdder("marked");
  const asError = createTypeAdder("marked-error");
  return definePlugin({
    theme: withMarkStyles,
    code(code, context) {
      const { language } = context;
      let lines = splitLines(code).map((text): NotedLine => ({ text, marks: [], spans: [] }));
      if (prefixes && !namesOf(language).some((name) => PREFIX_IS_SYNTAX.includes(name))) lines.forEach(readPrefix);
      if (bullets && code.includes("•")) lines.forEach(readBullets);
      if (comments && code.includes(DIRECTIVE_START)) lines = readComments(lines, language);
      notes.set(context, { lines, hasFocus: lines.some((line) => line.marks.includes("focused")) });
      return joinLines(lines);
    },
    tokens: (tokens, line, context) =>
      changeSpans(tokens, notes.get(context)?.lines[line - 1]?.spans ?? [], (piece, { isError }) =>
        (isError ? asError : asMarked)(piece),
      ),
    lineProps(_tokens, line, context) {
      const noted = notes.get(context);
      return noted && markedLineProps(noted.lines[line - 1]?.marks ?? [], noted.hasFocus);
    },
  });
}
