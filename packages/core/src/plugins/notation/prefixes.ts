import { namesOf } from "../../language/find-language";
import type { Token } from "../../token";
import { splitWords } from "../../words";
import type { LineMark } from "../mark-lines";
import { createLineFold, type NotedLine, type OpenReader, withStart } from "../noted-lines";
import { createLineTokenizer, type TokenizedLine } from "../tokenize-noted";

const PREFIX_MARKS: Record<string, LineMark> = { ">": "highlighted", "+": "inserted", "-": "deleted" };

/** Doubled, as in `--i` and `>>>`; an operator; a vendor's prefix; the rule of a table; a file's permissions. */
const CODE_EVERYWHERE = /^(?:([>+-])\1|[>+-]=|->|-(?:webkit|moz|ms|o|apple)-|\+-{2,}\+|-r[w-][sx-][r-][w-])/;

/** For lists of languages, the lines whose first character is theirs. */
const CODE_BY_LANGUAGE: Record<string, RegExp> = {
  "markdown mdx yaml diff objectivec ansi asciidoc rest textile wiki pug haml": /^/,
  // Output may begin with anything, so only a command can be marked.
  "shell-session pycon": /^(?!. *(?:[$%❯]|>>>) )/,
  makefile: /^-include /,
  erlang: /^-(?:module|export\w*|import|include\w*|define|record|behaviou?r|compile|spec|type|if\w*|else|endif)\b/,
  "haskell elm purescript": /^-\}/,
};

const SHELLS = "bash powershell batch docker makefile";
const CONTINUES: Record<string, string> = { powershell: "`", batch: "^" };

/** Indentation after the sign, or an option after it, is more than an argument or an operand has. */
const CLEAR_MARK = /^.(?: {2}|\t| ?-)/;

/** The `>` that ends a tag of several lines, or an item of a list in a string of several lines. */
function isText({ text }: NotedLine, tokens: readonly Token[] = [], isAfterMark: boolean): boolean {
  const types = tokens[0]?.types ?? [];
  if (types.includes("tag") && /^>(?:\S|$)/.test(text)) return true;
  // A deleted line and the one that replaces it may both open the string, and then the tokens cannot be trusted.
  return types.includes("string") && !isAfterMark && !CLEAR_MARK.test(text);
}

function takePrefix(line: NotedLine, mark: LineMark): NotedLine {
  const { text } = line;
  let indentEnd = 1;
  while (text[indentEnd] === " ") indentEnd++;
  // Code is indented by even numbers, except for the stars of a comment, so an odd space belongs to the marker.
  const hasSeparator = indentEnd % 2 === 0 && text[indentEnd] !== "*";
  return withStart(line, text.slice(hasSeparator ? 2 : 1), mark);
}

/** Reads `>`, `+` and `-` at the start of a line, where they cannot be the code's own. */
export const openPrefixes: OpenReader = (context) => {
  const { language } = context;
  const isOneOf = (names: string): boolean => namesOf(language).some((name) => splitWords(names).includes(name));
  const ownCode = Object.entries(CODE_BY_LANGUAGE).find(([names]) => isOneOf(names))?.[1];
  const continuation = Object.entries(CONTINUES).find(([name]) => isOneOf(name))?.[1] ?? "\\";
  // No argument of a command is a lone `+` or `-` with more after it, though an operand may follow one.
  const isContinuedCode = (text: string): boolean =>
    !CLEAR_MARK.test(text) && !(isOneOf(SHELLS) && /^[+-] \S/.test(text));

  const tokenize = createLineTokenizer(context);
  const start: { line?: NotedLine; isContinued?: boolean; isAfterMark?: boolean } = {};
  const read = createLineFold(start, ({ isContinued, isAfterMark = false }, { line, tokens }: TokenizedLine) => {
    const { text } = line;
    const mark = PREFIX_MARKS[text.charAt(0)];
    const isMarked =
      !!mark &&
      !CODE_EVERYWHERE.test(text) &&
      !ownCode?.test(text) &&
      !(isContinued && isContinuedCode(text)) &&
      !isText(line, tokens, isAfterMark);
    return {
      line: isMarked ? takePrefix(line, mark) : line,
      isContinued: text.endsWith(continuation),
      isAfterMark: isMarked || (isAfterMark && tokens?.[0]?.types.includes("string")),
    };
  });

  return (reading) => {
    const { lines, isDiff } = reading;
    if (isDiff || !lines.some(({ text }) => PREFIX_MARKS[text.charAt(0)])) return reading;
    return { ...reading, lines: read(tokenize(lines)) };
  };
};
