import { namesOf } from "../../language/find-language";
import type { Token } from "../../token";
import { splitWords } from "../../words";
import type { LineMark } from "../mark-lines";
import { cutStart, type NotedLine, type Reading, tokenizeReading } from "../noted-lines";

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

function takePrefix(line: NotedLine, mark: LineMark): void {
  const { text } = line;
  let indentEnd = 1;
  while (text[indentEnd] === " ") indentEnd++;
  // Code is indented by even numbers, except for the stars of a comment, so an odd space belongs to the marker.
  const hasSeparator = indentEnd % 2 === 0 && text[indentEnd] !== "*";
  cutStart(line, hasSeparator ? 2 : 1);
  line.marks.push(mark);
}

/** Reads `>`, `+` and `-` at the start of a line, where they cannot be the code's own. */
export function readPrefixes(reading: Reading): void {
  const { lines, language, isDiff } = reading;
  if (isDiff || !lines.some(({ text }) => PREFIX_MARKS[text.charAt(0)])) return;
  const isOneOf = (names: string): boolean => namesOf(language).some((name) => splitWords(names).includes(name));
  const ownCode = Object.entries(CODE_BY_LANGUAGE).find(([names]) => isOneOf(names))?.[1];
  const continuation = Object.entries(CONTINUES).find(([name]) => isOneOf(name))?.[1] ?? "\\";
  // No argument of a command is a lone `+` or `-` with more after it, though an operand may follow one.
  const isContinuedCode = (text: string): boolean =>
    !CLEAR_MARK.test(text) && !(isOneOf(SHELLS) && /^[+-] \S/.test(text));

  const tokens = tokenizeReading(reading);
  let isContinued = false;
  let isAfterMark = false;
  for (const line of lines) {
    const { text } = line;
    const mark = PREFIX_MARKS[text.charAt(0)];
    const isMarked: boolean =
      !!mark &&
      !CODE_EVERYWHERE.test(text) &&
      !ownCode?.test(text) &&
      !(isContinued && isContinuedCode(text)) &&
      !isText(line, tokens.get(line), isAfterMark);
    if (mark && isMarked) takePrefix(line, mark);
    isContinued = text.endsWith(continuation);
    const startsInString = tokens.get(line)?.[0]?.types.includes("string");
    isAfterMark = isMarked || (isAfterMark && !!startsInString);
  }
}
