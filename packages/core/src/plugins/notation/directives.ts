import type { Token } from "../../token";
import { BLOCK_DELIMITERS, findComments, isBlank, wouldJoin } from "../comments";
import { withBraces } from "./jsx-braces";
import { isLineRanges } from "../line-ranges";
import type { LineMark } from "../mark-lines";
import { type Span, textOf } from "../spans";

/** What a comment asks for, and on which lines. */
export interface Directive {
  effect: LineMark | "hidden" | { word: string };
  /** A count of lines from this one, the `start` or `end` of a region, or ranges in which the next line is 1. */
  reach: number | "start" | "end" | { ranges: string };
}

/** Code without this needs no closer look. */
export const mayHoldDirective = (text: string): boolean => /!code |(?:highlight|hide)-[elnrs]/i.test(text);

// Shiki's and VitePress's: `[!code ++]`, `[!code focus:3]`, `[!code word:name]`.
const BRACKETED = / ?\[!code (?:([a-z]+|\+\+|--)|word:((?:\\.|[^:\\\]]){1,200}))(?::(\d+))?\]/gi;
const ESCAPED = /\[[!\\]!code /g;
const MARKS: Record<string, LineMark> = {
  highlight: "highlighted",
  hl: "highlighted",
  info: "highlighted",
  focus: "focused",
  "++": "inserted",
  "--": "deleted",
  error: "error",
  warning: "warning",
};

// Docusaurus's and Gatsby's: `highlight-next-line`, `hide-start`, `highlight-range{1,3}`.
const MAGIC = /\b(highlight|hide)-(next-line|line|start|end|range\{([^{}]*)\})(?![\w-])/;
const MAGIC_REACHES: Record<string, Directive["reach"]> = { line: 1, start: "start", end: "end" };

/** What is left of a line that held one magic comment, in any of the usual spellings. */
const BARE_DELIMITERS = /^(?:\/\/|#|--|\/\*\*\/|\{\/\*\*\/\}|<!---->)$/;
const LINE_OPENER = /^(?:\/\/\/?|--|;;?|%%?|::|\*>|[#'"!]|rem)$/i;

/** The comments of template languages, Lisp and Julia, with nothing in them. */
const OTHER_EMPTY_COMMENT = /^(?:\{\{!(?:-- *--| *)\}\}|<%(?:-- *--|# *)%>|@\* *\*@|#\| *\|#|#= *=#)$/;

/** Drops the delimiters that only the directives needed, also from `// note // [!code ++] // [!code focus]`. */
function withoutEmptyComment(comment: string, directiveCount: number): string {
  let text = comment.trimEnd();
  if (OTHER_EMPTY_COMMENT.test(text)) return "";
  const block = BLOCK_DELIMITERS.find(([, closer]) => text.endsWith(closer));
  if (block) return text.slice(0, -block[1].length).trimEnd().replace("/**", "/*") === block[0] ? "" : text;
  for (let dropped = 0; ; dropped++) {
    let start = text.length;
    while (start > 0 && !isBlank(text[start - 1])) start--;
    const word = text.slice(start);
    // VitePress once asked for `//` in every language.
    const isOpener = LINE_OPENER.test(word) && (text.startsWith(word) || word === "//");
    if (!isOpener || (dropped >= directiveCount && start > 0)) return text;
    text = text.slice(0, start).trimEnd();
  }
}

/** In a comment that began on an earlier line, what looks like a delimiter is text, but for the `//` of an example. */
const withoutLastSlashes = (comment: string): string => comment.trimEnd().replace(/(?:^|\s)\/\/$/, "");

interface Taken {
  rest: string;
  directives: Directive[];
}

function takeMagic(text: string): Taken | undefined {
  const [all, name, reach = "", ranges = "1"] = MAGIC.exec(text) ?? [];
  if (!all || !isLineRanges(ranges)) return;
  return {
    rest: text.replace(MAGIC, ""),
    directives: [{ effect: name === "hide" ? "hidden" : "highlighted", reach: MAGIC_REACHES[reach] ?? { ranges } }],
  };
}

function takeBracketed(comment: string): Taken {
  const directives: Directive[] = [];
  const rest = comment.replace(BRACKETED, (all, name: string = "", word?: string, count?: string, at: number = 0) => {
    const key = name.toLowerCase();
    if (word) directives.push({ effect: { word: word.replace(/\\(.)/g, "$1") }, reach: Number(count ?? Infinity) });
    else if (Object.hasOwn(MARKS, key)) directives.push({ effect: MARKS[key] as LineMark, reach: Number(count ?? 1) });
    else return all;
    // The blank before a directive goes with it, unless a word or an opener follows at once.
    return at > 0 && /[\w#/\x80-\uFFFF]/.test(comment.charAt(at + all.length)) ? " " : "";
  });
  return { rest, directives };
}

function readComment(comment: string, beganEarlier: boolean): Taken {
  const withoutDelimiters = beganEarlier ? withoutLastSlashes : withoutEmptyComment;
  // Its words could be prose, so a magic comment counts only if it is all that follows an opener.
  const magic = takeMagic(comment);
  if (magic) {
    const rest = withoutDelimiters(magic.rest, 1);
    if (rest !== magic.rest.trimEnd()) return { ...magic, rest };
  }
  const { rest, directives } = takeBracketed(comment);
  // What follows a directive that comes first is the inside of a longer comment, however much it looks like an opener.
  const kept = !directives.length || comment.startsWith("[") ? rest : withoutDelimiters(rest, directives.length);
  return { rest: kept.replace(ESCAPED, "[!code "), directives };
}

/** Tokens do not tell apart two comments with nothing between them. */
function* splitComments(source: string, { start, end }: Span): Generator<Span> {
  let from = start;
  for (const { index, 0: closer } of source.slice(start, end).matchAll(/\*\/(?=\/[*/])|-->(?=<!--)/g)) {
    if (!/^(?:\/\*|<!--)/.test(source.slice(from, from + 4))) break;
    yield { start: from, end: start + index + closer.length };
    from = start + index + closer.length;
  }
  yield { start: from, end };
}

/** Takes the directives out of a line's comments. The text is `undefined` if they were all that the line held. */
export function readDirectives(
  tokens: readonly Token[],
  startsInComment: boolean,
  language: string,
): { text: string | undefined; directives: Directive[] } {
  const source = textOf(tokens);
  // Docusaurus goes by the look of a line, so its pages have `//` among JSX children and `#` in plain text.
  const alone = takeMagic(source);
  if (alone && BARE_DELIMITERS.test(alone.rest.replace(/\s/g, ""))) {
    if (!tokens.some(({ types }) => types.includes("string"))) return { text: undefined, directives: alone.directives };
  }

  const directives: Directive[] = [];
  let text = "";
  let copied = 0;

  /** The last character of `text`. */
  let last = "";
  function append(piece: string): void {
    text += piece;
    last = piece.at(-1) ?? last;
  }

  const widen = withBraces(tokens, language);
  for (const comment of findComments(tokens).flatMap((run) => [...splitComments(source, run)])) {
    const taken = readComment(source.slice(comment.start, comment.end), startsInComment && !comment.start);
    for (const directive of taken.directives) directives.push(directive);
    const { start, end } = taken.rest ? comment : widen(comment);
    append(source.slice(copied, start) + taken.rest);
    copied = end;
    if (taken.rest) continue;
    // The code on either side stays apart, by no more blanks than stood before the comment.
    if (wouldJoin(last + source.charAt(end))) append(" ");
    else if (last === "" || isBlank(last)) while (isBlank(source[copied])) copied++;
  }

  const tail = source.slice(copied);
  if (!directives.length || tail.trim()) return { text: text + tail, directives };
  return { text: text.trimEnd() || undefined, directives };
}
