/** One piece of a fence's meta, such as `wrap`, `title="a.ts"`, `{1,3}` or `/word/`. */
export interface MetaItem {
  /** In lower case and without `-` or `_`, since tools differ in just that. Empty if the value stands alone. */
  key: string;
  /** Without its delimiters. */
  value: string;
  delimiter: "" | '"' | "/" | "{" | "[";
  /** The occurrences that rehype-pretty-code's `/word/2-3` picks. */
  occurrences?: string;
}

type Value = Pick<MetaItem, "value" | "delimiter" | "occurrences"> & { end: number };

const KEY = /([\w-]+)(?:=|(?=\{))/y;
const KEY_IN_BRACES = /([\w-]+) *[:=] */y;

// A backslash may be an escape or part of a path. It escapes a quote if the value then ends where a value can.
const QUOTED = /"((?:\\.|[^"\\])*)"(?![^\s,:\]{}])|'((?:\\.|[^'\\])*)'(?![^\s,:\]{}])/y;
const LOOSELY_QUOTED = /"([^"]*)"?|'([^']*)'?/y;
const VALUE_END = /(?![^\s,:\]{}])/y;

/** What rehype-pretty-code allows after a text: its occurrences, and the name of its group. */
const TEXT_SUFFIX = /(\d[\d,-]*)?(?:#[\w-]+)?(?!\S)/y;

/** A path with two slashes, which a later `/word/` must not close. */
const PATH = /\/[\w.~@()[\]-]+\/[\w./~@()[\]-]*\s/y;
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

/** A text that is closed at `close`, if no more than a suffix follows. */
function readText(text: string, start: number, close: number, delimiter: '"' | "/"): Value | undefined {
  const suffix = matchAt(TEXT_SUFFIX, text, close + 1);
  if (!suffix) return;
  return { value: text.slice(start + 1, close), delimiter, occurrences: suffix[1], end: close + 1 + suffix[0].length };
}

/** Markdown has taken the backslash off `\/` by now, so only a slash that ends an item closes the text. */
function readSlashed(text: string, start: number, hasSuffix: boolean): Value | undefined {
  const end = start + (matchAt(PATH, text, start)?.[0].length ?? text.length);
  let escaped: Value | undefined;
  for (let at = start + 2; at < end; at++) {
    const value = text[at] === "/" ? readText(text, start, at, "/") : undefined;
    if (!value || (!hasSuffix && value.end > at + 1)) continue;
    // A backslash before the slash escapes it, unless nothing else closes the text.
    if (text[at - 1] !== "\\") return value;
    escaped ??= value;
  }
  return escaped;
}

/** Markdown has taken the backslash off `\"` too. Quotes within a value then come in pairs, but for an apostrophe. */
function readWithInnerQuotes(text: string, start: number): Value | undefined {
  const quote = text.charAt(start);
  const first = text.indexOf(quote, start + 1);
  if (first < 0 || (quote === '"' && /\w/.test(text.charAt(first - 1)))) return;
  const closes: number[] = [];
  for (let at = first; at >= 0; at = text.indexOf(quote, at + 1)) closes.push(at);
  const canEnd = (at: number): boolean => !!matchAt(VALUE_END, text, at + 1);
  const isApostrophe = /^\w'\w/.test(text.slice(first - 1));
  const close = closes.find((at, inner) => (isApostrophe || inner % 2 === 0) && canEnd(at)) ?? closes.find(canEnd);
  return close ? { value: text.slice(start + 1, close), delimiter: '"', end: close + 1 } : undefined;
}

function readQuoted(text: string, at: number, hasSuffix: boolean): Value {
  const quote = text.charAt(at);
  const [escaped, double, single] = matchAt(QUOTED, text, at) ?? [];
  if (escaped)
    return {
      value: (double ?? single ?? "").replaceAll(`\\${quote}`, quote),
      delimiter: '"',
      end: at + escaped.length,
    };
  const [loose = "", ...values] = matchAt(LOOSELY_QUOTED, text, at) ?? [];
  const close = text.indexOf(quote, at + 1);
  return (
    (hasSuffix && close > 0 ? readText(text, at, close, '"') : undefined) ??
    readWithInnerQuotes(text, at) ?? { value: values.join(""), delimiter: '"', end: at + loose.length }
  );
}

function readValue(text: string, at: number, hasKey: boolean): Value {
  const first = text.charAt(at);
  if (first === "{" || first === "[") return readBracketed(text, at);
  if (first === '"' || first === "'") return readQuoted(text, at, !hasKey);
  const slashed = first === "/" && readSlashed(text, at, !hasKey);
  if (slashed) return slashed;
  const value = matchAt(hasKey ? BARE_VALUE : WORD, text, at)?.[0] ?? "";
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
    const { end, ...value } = readValue(text, at + written.length, name !== "");
    items.push({ key: toKey(name), ...value });
    at = end;
  }
  return items;
}
