import type { Token } from "../../token";
import { BLOCK_DELIMITERS, type Comment, findComments } from "../comments";
import { isLineRanges } from "../line-ranges";
import type { LineMark } from "../mark-lines";
import { textOf } from "../spans";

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
const LAST_LINE_OPENER = /(?:^|\s)(\/\/\/?|--|;;?|%%?|::|\*>|[#'"!]|rem)$/i;

/** Drops the delimiters that only the directives needed, also from `// note // [!code ++]`. */
function withoutEmptyComment(comment: string): string {
  const text = comment.trimEnd();
  const block = BLOCK_DELIMITERS.find(([, closer]) => text.endsWith(closer));
  if (block) return text.slice(0, -block[1].length).trimEnd().replace("/**", "/*") === block[0] ? "" : text;
  const opener = LAST_LINE_OPENER.exec(text);
  return opener && text.startsWith(opener[1] as string) ? text.slice(0, opener.index).trimEnd() : text;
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
  const rest = comment.replace(BRACKETED, (all, name: string = "", word?: string, count?: string) => {
    const key = name.toLowerCase();
    if (word) directives.push({ effect: { word: word.replace(/\\(.)/g, "$1") }, reach: Number(count ?? Infinity) });
    else if (Object.hasOwn(MARKS, key)) directives.push({ effect: MARKS[key] as LineMark, reach: Number(count ?? 1) });
    else return all;
    return "";
  });
  return { rest, directives };
}

function readComment(comment: string, beganEarlier: boolean): Taken {
  const withoutDelimiters = beganEarlier ? withoutLastSlashes : withoutEmptyComment;
  // Its words could be prose, so a magic comment counts only if it is all that follows an opener.
  const magic = takeMagic(comment);
  if (magic) {
    const rest = withoutDelimiters(magic.rest);
    if (rest !== magic.rest.trimEnd()) return { ...magic, rest };
  }
  const { rest, directives } = takeBracketed(comment);
  // What follows a directive that comes first is the inside of a longer comment, however much it looks like an opener.
  const kept = !directives.length || comment.startsWith("[") ? rest : withoutDelimiters(rest);
  return { rest: kept.replace(ESCAPED, "[!code "), directives };
}

/** Takes the directives out of a line's comments. The text is `undefined` if they were all that the line held. */
export function readDirectives(
  tokens: readonly Token[],
  startsInComment: boolean,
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

  function read({ start, end, isBraced }: Comment): void {
    const taken = readComment(source.slice(start, end), startsInComment && !start);
    for (const directive of taken.directives) directives.push(directive);
    const braces = isBraced && !taken.rest ? 1 : 0;
    text += source.slice(copied, start - braces) + taken.rest;
    copied = end + braces;
  }

  findComments(tokens).forEach(read);
  const tail = source.slice(copied);
  if (!directives.length || tail.trim()) return { text: text + tail, directives };
  return { text: text.trimEnd() || undefined, directives };
}
