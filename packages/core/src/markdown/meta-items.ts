/** One piece of a fence's meta, such as `wrap`, `title="a.ts"`, `{1,3}` or `/word/`. */
export interface MetaItem {
  /** In lower case and without `-` or `_`, since tools differ in just that. Empty if the value stands alone. */
  key: string;
  /** Without its delimiters. */
  value: string;
  delimiter: "" | '"' | "/" | "{" | "[";
}

type Value = Pick<MetaItem, "value" | "delimiter"> & { end: number };

const KEY = /([\w-]+)(?:=|(?=\{))/y;
const KEY_IN_BRACES = /([\w-]+) *[:=] */y;

// A backslash may be an escape or part of a path. It escapes a quote if the value then ends where a value can.
const QUOTED = /"((?:\\.|[^"\\])*)"(?![^\s,:\]{}])|'((?:\\.|[^'\\])*)'(?![^\s,:\]{}])|"([^"]*)"?|'([^']*)'?/y;
// Markdown has taken the backslash off `\/` by now, so a slash within counts as text unless a blank has gone before.
const SLASHED = /\/((?:\\.|[^/\\])+|\S+)\/(?!\S)/y;
const BRACKET_OR_STRING = /"(?:\\.|[^"\\])*"|(?<!\w)'[^']*'|[[\]{}]/g;

const WORD = /[^\s,{]+/y;
/** A comma belongs to a value, as in `ins=1,3`, unless another key follows. */
const BARE_VALUE = /(?:[^\s,]|,(?![\w-]+ ?[:=]|\s|$))*/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** What is left open runs to the end. */
function readBracketed(text: string, start: number): Value {
  const delimiter = text[start] as "{" | "[";
  let depth = 0;
  for (const { 0: part, index } of text.slice(start).matchAll(BRACKET_OR_STRING)) {
    if (part === "{" || part === "[") depth++;
    else if (part === "}" || part === "]") depth--;
    if (depth === 0) return { value: text.slice(start + 1, start + index), delimiter, end: start + index + 1 };
  }
  return { value: text.slice(start + 1), delimiter, end: text.length };
}

function readValue(text: string, at: number, bare: RegExp): Value {
  if (text[at] === "{" || text[at] === "[") return readBracketed(text, at);
  const quoted = matchAt(QUOTED, text, at);
  if (quoted) {
    const quote = text.charAt(at);
    const value = (quoted[1] ?? quoted[2])?.replaceAll(`\\${quote}`, quote) ?? quoted[3] ?? quoted[4] ?? "";
    return { value, delimiter: '"', end: at + quoted[0].length };
  }
  const slashed = matchAt(SLASHED, text, at);
  if (slashed) return { value: slashed[1] as string, delimiter: "/", end: at + slashed[0].length };
  const value = matchAt(bare, text, at)?.[0] ?? "";
  return { value, delimiter: "", end: at + value.length };
}

export const toKey = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");

/** Cuts meta into items, at blanks and commas. Within braces, a colon may stand for the `=`. */
export function readItems(text: string, isInBraces: boolean = false): MetaItem[] {
  const items: MetaItem[] = [];
  for (let at = 0; at < text.length;) {
    if (/[\s,]/.test(text.charAt(at))) {
      at++;
      continue;
    }
    const [written = "", name = ""] = matchAt(isInBraces ? KEY_IN_BRACES : KEY, text, at) ?? [];
    const { end, ...value } = readValue(text, at + written.length, name ? BARE_VALUE : WORD);
    items.push({ key: toKey(name), ...value });
    at = end;
  }
  return items;
}
