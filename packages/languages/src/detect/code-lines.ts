/** A line, reduced to the shape that clues are matched against. */
export interface CodeLine {
  /** Trimmed. Outside comments, strings are emptied (to `"$"` if they begin so) and a trailing comment is cut. */
  text: string;
  kind: "code" | "comment" | "prose";
  /** Inside `<script>` or `<style>`, where a line speaks for the page around it and not for its own language. */
  isEmbedded: boolean;
}

const MAX_LINES = 150;
const MAX_LINE_LENGTH = 240;

const COMMENT = /^(?:\s*(?:\/[/*]|\*\/|#+(?:\s|$)|-- |--\[\[|---@|<#|<!--|;+ )|\s+\*(?:\s|$))/;
const STRING = /"(\$?)[^"]*"|(?<![\w&<])'[^']*'/g;
const TRAILING_COMMENT = /\s(?:\/\/|# |\/\*)/;
const HEREDOC = /[\s(]<<(?:[-~<]?['"]?| (?=EO))([A-Z]{3,20})\b/;
const BLOCK_SCALAR = /: [|>][+-]?$/;

/** Openers of text that runs over lines, and what ends each. They see the next line too, to tell a lone opener from a closer. */
const BLOCKS: readonly (readonly [opener: RegExp, closer: string])[] = [
  [/^\/\*/, "*/"],
  [/^<!--/, "-->"],
  [/^<#/, "#>"],
  [/^--\[\[/, "]]"],
  [/^r?"""\n?[A-Z]/, '"""'],
  [/^``` ?\n?\S/, "```"],
];

/** What ends the comment, long string or fence that the line leaves open. */
function closerAfter(text: string, next = ""): string | undefined {
  const withNext = `${text}\n${next.trim()}`;
  return (
    BLOCKS.find(([opener, closer]) => opener.test(withNext) && !text.includes(closer, 2))?.[1] ??
    /(?:[=(] ?[fr]?|gql|css|html)("""|`)$/.exec(text)?.[1] ??
    HEREDOC.exec(text)?.[1]
  );
}

function shapeOf(text: string): string {
  const emptied = text
    .replaceAll("\t", " ")
    .replace(/\\["'\\]/g, "")
    .replace(STRING, (string, dollar = "") => string[0] + dollar + string[0]);
  return emptied.split(TRAILING_COMMENT, 1).join().slice(0, MAX_LINE_LENGTH).trimEnd();
}

/** Words in a row, with none of the punctuation that only code has. */
const isProse = (shape: string): boolean =>
  /[a-z,] [a-z']+ [a-z']+,? [a-z']+ [a-z]/.test(shape) && !/[={}<>$|]|^(?:- )?[\w-]+: |[;:]$/.test(shape);

function classify(raw: string, isEmbedded: boolean): CodeLine {
  if (COMMENT.test(raw)) return { text: raw.trim().slice(0, MAX_LINE_LENGTH), kind: "comment", isEmbedded };
  const text = shapeOf(raw.trim());
  return { text, kind: isProse(text) ? "prose" : "code", isEmbedded };
}

/** Drops blank lines, and the insides of block comments, long strings and fences, which often hold another language. */
function withoutQuotedText(rawLines: readonly string[]): string[] {
  let closer: string | undefined;
  let scalarIndent = Infinity;
  return rawLines.filter((raw, index) => {
    const indent = raw.search(/\S/);
    if (indent < 0 || indent > scalarIndent) return false;
    const text = raw.trim();
    if (closer) {
      // The starred lines of a documentation comment stay, for their tags.
      const isDocumentation = closer === "*/" && text[0] === "*" && COMMENT.test(raw);
      if (text.includes(closer)) closer = undefined;
      return isDocumentation;
    }
    closer = closerAfter(text, rawLines[index + 1]);
    scalarIndent = BLOCK_SCALAR.test(text) ? raw.search(/[^\s-]/) : Infinity;
    return true;
  });
}

/** The start of the text as one piece, with its indentation and strings. */
export function toOpening(rawLines: readonly string[]): CodeLine {
  const lines = rawLines.filter((raw) => raw.trim()).slice(0, MAX_LINES);
  return { text: lines.map((raw) => raw.slice(0, MAX_LINE_LENGTH)).join("\n"), kind: "code", isEmbedded: false };
}

export function toCodeLines(rawLines: readonly string[]): CodeLine[] {
  const kept = withoutQuotedText(rawLines).slice(0, MAX_LINES);
  // An excerpt can begin inside the element.
  let isEmbedded = /^\s*<\//.test(kept.find((raw) => /<\/?(?:script|style)\b/.test(raw)) ?? "");
  return kept.map((raw) => {
    isEmbedded &&= !/<\/(?:script|style)>/.test(raw);
    const line = classify(raw, isEmbedded);
    isEmbedded ||= /^\s*<(?:script|style)\b/.test(raw) && !/<\/s|\/>|\{/.test(raw);
    return line;
  });
}
