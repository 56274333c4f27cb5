import { isLineRanges } from "../plugins/line-ranges";
import type { LineMark } from "../plugins/mark-lines";

/** What the text after a fence's language says. A field is absent if the fence is silent on it. */
export interface FenceMeta {
  title?: string;
  lineNumbers?: boolean;
  startLine?: number;
  wrap?: boolean;
  /** Ranges, as `markLines` takes them. */
  marks: { [mark in LineMark]?: string };
  /** Words to mark, written as `/word/`. */
  words: string[];
}

const MARK_NAMES: Record<string, LineMark> = {
  "": "highlighted",
  highlight: "highlighted",
  mark: "highlighted",
  ins: "inserted",
  del: "deleted",
  focus: "focused",
};

// A value that is left open runs to the end, so no stretch of the text is read twice.
const ITEM = /([\w-]*)=?(?:"([^"]*)"?|'([^']*)'?|\{([^}]*)\}?|(\S*))/g;

/** As many digits as a gutter has room for. */
const isLineNumber = (text: string): boolean => /^\d{1,7}$/.test(text);

/** Reads meta such as `{1,3} title="a.ts" showLineNumbers`. What it does not know it skips, as other tools may know it. */
export function parseFenceMeta(text: string): FenceMeta {
  const meta: FenceMeta = { marks: {}, words: [] };
  // A word between slashes may hold blanks, so those are taken out first; quoted values may hold slashes.
  const rest = text.replace(/"[^"]*"|'[^']*'|(?<!\S)\/([^/]+)\/(?!\S)/g, (all, word?: string) => {
    if (word === undefined) return all;
    meta.words.push(word);
    return "";
  });
  for (const [, name = "", double, single, braced, bare] of rest.matchAll(ITEM)) {
    const value = double ?? single ?? braced ?? bare ?? "";
    if (name === "title" || name === "filename") meta.title = value;
    else if (name === "wrap") meta.wrap = value !== "false";
    else if (name === "startLine" && isLineNumber(value)) meta.startLine = Number(value);
    else if (name === "showLineNumbers" || name === "lineNumbers") {
      meta.lineNumbers = value !== "false";
      if (isLineNumber(value)) meta.startLine = Number(value);
    } else if (Object.hasOwn(MARK_NAMES, name) && (name || braced) && value.trim() && isLineRanges(value)) {
      const mark = MARK_NAMES[name] as LineMark;
      meta.marks[mark] = meta.marks[mark] ? `${meta.marks[mark]},${value}` : value;
    }
  }
  return meta;
}

/** Splits an info string, in which the meta may follow the language without a blank, as in `js{1,3}`. */
export function splitInfo(info: string): { language: string; meta: string } {
  const text = info.trim();
  const end = text.search(/[\s,{]|$/);
  const language = text.slice(0, end);
  return language.includes("=") ? { language: "", meta: text } : { language, meta: text.slice(end).replace(/^,/, "") };
}
