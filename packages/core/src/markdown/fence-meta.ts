import type { FrameOptions, LayoutOptions, LineOptions } from "../block/options";
import { isLineRanges } from "../plugins/line-ranges";
import type { LineMark } from "../plugins/mark-lines";
import { stepType } from "../plugins/mark-styles";
import type { MarkedText } from "./marked-texts";
import { type MetaItem, readItems, toKey } from "./meta-items";

/** What a fence may say of its block, under the names that `toHtml` and `CodeBlock` have for it. */
export interface FenceSettings extends Omit<LayoutOptions & LineOptions & FrameOptions, "classPrefix" | "labels"> {
  collapse?: string;
}

/** What the text after a fence's language says. A field is absent if the fence is silent on it. */
export interface FenceMeta extends FenceSettings {
  /** Ranges, as `markLines` takes them. */
  marks: { [mark in LineMark]?: string };
  /** Words to mark, written as `/word/` or `"word"`. */
  words: string[];
}

/** All that was read, also what bears on the language. */
export interface Meta {
  settings: FenceSettings;
  marks: FenceMeta["marks"];
  texts: MarkedText[];
  /** From `lang="js"`. */
  language?: string;
  isDiff?: boolean;
  /** The words and classes that meant nothing here. One may name a language or a file. */
  unknownWords: string[];
}

type Reader = (meta: Meta, item: MetaItem) => void;

/** As many digits as a gutter has room for. */
const isLineNumber = (text: string): boolean => /^\d{1,7}$/.test(text);

const isOn = (value: string): boolean => value.toLowerCase() !== "false";

/** Ranges as `markLines` takes them, also from `1 3-4`, `8,"15-17"`, `1..3` and the steps `1|3`. */
function toRanges(text: string): string | undefined {
  const parts = text.replaceAll("..", "-").split(/[\s"',|]+/);
  const ranges = isLineRanges(text) ? text : parts.filter(Boolean).join(",");
  return /\d/.test(ranges) && isLineRanges(ranges) ? ranges : undefined;
}

const addRanges = (before: string | undefined, ranges: string): string => (before ? `${before},${ranges}` : ranges);

/** Reads `3-5`, or with a note `"Why":3-5`. Returns the ranges. */
function readNotedRanges({ settings }: Meta, text: string): string | undefined {
  const [, , note, rest = text] = /^\s*(["'])(.+)\1 ?:(.*)/.exec(text) ?? [];
  const ranges = toRanges(note ? rest.trim() : rest);
  const line = Number(/\d+/.exec(ranges ?? "")?.[0]);
  if (note && isLineNumber(String(line))) settings.notes = { ...settings.notes, [line]: note };
  return ranges;
}

/** Expressive Code's keys, and none. After these, even `"3000"` is a text and no line. */
const QUOTES_TEXT = /^(?:mark|ins|add|del|rem|)$/;

/** Marks lines or, if there is a `type` for it, a text. */
function marking(mark: LineMark, type?: string): Reader {
  return (meta, { key, value, delimiter, occurrences }) => {
    const isText = delimiter === "/" || (delimiter === '"' && (QUOTES_TEXT.test(key) || !isLineRanges(value)));
    if (type && isText) {
      const picked = occurrences && isLineRanges(occurrences) ? { occurrences } : undefined;
      if (value) meta.texts.push({ text: value, type, mayBePattern: delimiter === "/", ...picked });
      return;
    }
    const ranges = readNotedRanges(meta, value);
    if (ranges) meta.marks[mark] = addRanges(meta.marks[mark], ranges);
  };
}

const text =
  (name: "title" | "caption"): Reader =>
  ({ settings }, { value, delimiter }) => {
    settings[name] = delimiter === "/" ? `/${value}/` : value;
  };

const flag =
  (
    name: "lineNumbers" | "wrap" | "copyButton" | "copyAll" | "windowFrame" | "terminalFrame",
    isNegative = false,
  ): Reader =>
  ({ settings }, { value }) => {
    settings[name] = isOn(value) !== isNegative;
  };

const readStart: Reader = ({ settings }, { value }) => {
  if (isLineNumber(value)) settings.startLine = Number(value);
};

const readNumbers: Reader = (meta, item) => {
  meta.settings.lineNumbers = isOn(item.value);
  readStart(meta, item);
};

/** For each way to read an item, the keys that tools have for it. A flag is a key with no value. */
const createReaders = (): Record<string, Reader> => ({
  "highlight mark": marking("highlighted", "marked"),
  "hllines hl": marking("highlighted"),
  "ins add": marking("inserted", "marked-inserted"),
  "del rem": marking("deleted", "marked-deleted"),
  error: marking("error", "marked-error"),
  warning: marking("warning"),
  focus: marking("focused"),
  "title filename filepath": text("title"),
  // Without quotes it is remark-code-import's, and says where the code comes from.
  file(meta, item) {
    if (item.delimiter === '"') text("title")(meta, item);
  },
  "caption lstcap": text("caption"),
  "showlinenumbers linenumbers numberlines": readNumbers,
  "startline startlinenumber startfrom linenostart": readStart,
  linenos: flag("lineNumbers"),
  nolinenumbers: flag("lineNumbers", true),
  "wrap codeoverflowwrap": flag("wrap"),
  "nowrap codeoverflowscroll": flag("wrap", true),
  "copy copybutton": flag("copyButton"),
  nocopy: flag("copyButton", true),
  copyall: flag("copyAll"),
  windowframe: flag("windowFrame"),
  terminalframe: flag("terminalFrame"),
  // MkDocs gives the first number and then a step, and 0 for no numbers.
  linenums(meta, item) {
    const [first = ""] = item.value.split(" ");
    readNumbers(meta, { ...item, value: first === "0" ? "false" : first });
  },
  // Quarto gives `true`, `false`, or lines to highlight.
  codelinenumbers(meta, item) {
    flag("lineNumbers")(meta, item);
    marking("highlighted")(meta, item);
  },
  frame({ settings }, { value }) {
    if (!["terminal", "window", "code", "none"].includes(value)) return;
    settings.terminalFrame = value === "terminal";
    settings.windowFrame = value === "window";
  },
  languagelabel({ settings }, { value }) {
    settings.languageLabel = /^(?:true|false|)$/.test(value) ? isOn(value) : value;
  },
  collapse({ settings }, { value }) {
    const ranges = toRanges(value);
    if (ranges) settings.collapse = addRanges(settings.collapse, ranges);
  },
  note: (meta, { value }) => void readNotedRanges(meta, value),
  lang(meta, { value }) {
    if (/^\S+$/.test(value)) meta.language = value;
  },
  "diff usediffsyntax"(meta, { value }) {
    meta.isDiff = isOn(value);
  },
});

const READERS: ReadonlyMap<string, Reader> = /* @__PURE__ */ (() =>
  new Map(Object.entries(createReaders()).flatMap(([keys, read]) => keys.split(" ").map((key) => [key, read]))))();

/** Keys that say nothing without a value, so that alone they are ordinary words. */
const NEEDS_VALUE = /^(?:title|file\w*|caption|lstcap|lang|hl|error|warning|note|add|rem|del|ins|mark|frame|focus)$/;

function readWord(meta: Meta, word: string): void {
  const key = toKey(word.replace(/^\./, ""));
  const read = NEEDS_VALUE.test(key) ? undefined : READERS.get(key);
  if (read) read(meta, { key, value: "", delimiter: "" });
  else meta.unknownWords.push(word);
}

/** react.dev's `[[1, 4, "name"]]`: a step, a line and a text on it. Anything else in brackets is VitePress's title. */
function readBrackets(meta: Meta, value: string): void {
  if (!/^\s*\[\s*\d+\s*,/.test(value)) {
    meta.settings.title ??= value.trim();
    return;
  }
  for (const step of readItems(value)) {
    const [number, line, marked] = readItems(step.value);
    const type = `marked ${stepType(Number(number?.value))}`;
    if (marked?.value) meta.texts.push({ text: marked.value, type, line: Number(line?.value) });
  }
}

function readItem(meta: Meta, item: MetaItem, isInBraces: boolean): void {
  const { key, value, delimiter } = item;
  if (key) READERS.get(key)?.(meta, item);
  else if (!delimiter) readWord(meta, value);
  else if (isInBraces) return;
  else if (delimiter === "[") readBrackets(meta, value);
  else if (delimiter !== "{" || /^\s*["'\d]/.test(value)) marking("highlighted", "marked")(meta, item);
  // Pandoc, Quarto, MkDocs, Hugo and Gatsby put attributes between braces.
  else for (const inner of readItems(value, true)) readItem(meta, inner, true);
}

/** Far more than anyone writes after a fence. It bounds the work on text that is hostile. */
export const LONGEST_INFO = 4000;

export function readMeta(text: string): Meta {
  const meta: Meta = { settings: {}, marks: {}, texts: [], unknownWords: [] };
  // VitePress's `:line-numbers{1}` has no blanks around it, and its braces hold lines to highlight.
  const spaced = text.slice(0, LONGEST_INFO).replace(/(^|[\s\]}]):((?:no-)?line-numbers(?:=\d+)?)/g, "$1 $2 ");
  for (const item of readItems(spaced)) readItem(meta, item, false);
  return meta;
}

/** Reads meta such as `{1,3} title="a.ts" showLineNumbers`. What it does not know it skips, as other tools may know it. */
export function parseFenceMeta(text: string): FenceMeta {
  const { settings, marks, texts } = readMeta(text);
  const words = texts.filter(({ type, line }) => type === "marked" && line === undefined).map((each) => each.text);
  return { ...settings, marks, words };
}
