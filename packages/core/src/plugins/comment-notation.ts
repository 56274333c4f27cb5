import type { Token } from "../token";
import { BLOCK_DELIMITERS, type Comment, findComments } from "./comments";
import type { LineMark } from "./mark-lines";
import { textOf } from "./spans";

/** A mark for a line and, with a count above 1, for the lines after it. */
export interface Directive {
  mark: LineMark;
  count: number;
}

export const DIRECTIVE_START = "[!code ";

const DIRECTIVE = / ?\[!code (highlight|hl|focus|\+\+|--)(?::(\d+))?\]/g;
const MARKS: Record<string, LineMark> = {
  highlight: "highlighted",
  hl: "highlighted",
  focus: "focused",
  "++": "inserted",
  "--": "deleted",
};

/** Drops the delimiters that only the directives needed, also from `// note // [!code ++]`. */
function withoutEmptyComment(comment: string): string {
  const text = comment.trimEnd();
  const block = BLOCK_DELIMITERS.find(([, closer]) => text.endsWith(closer));
  if (block) return text.slice(0, -block[1].length).trimEnd().replace("/**", "/*") === block[0] ? "" : text;
  const opener = /(?:^|\s)(\/\/\/?|--|;;?|[#%'!])$/.exec(text);
  return opener && text.startsWith(opener[1] as string) ? text.slice(0, opener.index).trimEnd() : text;
}

/** Takes the directives out of a line's comments. The text is `undefined` if they were all that the line held. */
export function readDirectives(tokens: readonly Token[]): { text: string | undefined; directives: Directive[] } {
  const source = textOf(tokens);
  const directives: Directive[] = [];
  let text = "";
  let copied = 0;

  function read({ start, end, isBraced }: Comment): void {
    const before = directives.length;
    const rest = source.slice(start, end).replace(DIRECTIVE, (_directive, name: string, count: string = "1") => {
      directives.push({ mark: MARKS[name] as LineMark, count: Number(count) });
      return "";
    });
    if (directives.length === before) return;
    // What follows a directive that comes first is the inside of a longer comment, however much it looks like an opener.
    const kept = source.startsWith(DIRECTIVE_START, start) ? rest : withoutEmptyComment(rest);
    const braces = +(isBraced && !kept);
    text += source.slice(copied, start - braces) + kept;
    copied = end + braces;
  }

  findComments(tokens).forEach(read);
  if (!directives.length) return { text: source, directives };
  const tail = source.slice(copied);
  return { text: tail.trim() ? text + tail : text.trimEnd() || undefined, directives };
}
