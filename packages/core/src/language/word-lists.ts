import { splitWords } from "../words";
import { SHARED_KEYS } from "./check-grammar";
import { aString, checkKeys, type Expectation, type Fail } from "./check-keys";
import type { Grammar, Rule, RuleOptions } from "./language";
import { findNonWord, listWordCharacters } from "./word-characters";

/** An array, or a string with blanks between the items. Every character is literal. */
export type WordList = string | readonly string[];

/** A list in which an item may be a pair of an opener and a closer. */
export type Delimiters = string | readonly (string | readonly [open: string, close: string])[];

/** A language described by its words alone. Numbers and calls are coloured too. */
export interface WordLists extends Pick<Grammar, "name" | "aliases" | "ignoreCase" | "wordCharacters"> {
  readonly keywords?: WordList;
  /** Primitive types, which become `builtin`. */
  readonly types?: WordList;
  /** These become `class-name`. */
  readonly classes?: WordList;
  readonly operators?: WordList;
  /** Brackets and other `punctuation`. */
  readonly brackets?: WordList;
  /** Markers that make the rest of the line a comment. */
  readonly lineComments?: WordList;
  /** Each opener and then its closer, as in `"(* *) { }"`. */
  readonly blockComments?: Delimiters;
  /** Quotes of strings that end with their line at the latest. A quote closes itself unless it is in a pair. */
  readonly strings?: Delimiters;
  /** Quotes of strings that may span lines. */
  readonly multilineStrings?: Delimiters;
  /** What escapes the next character in a string: a backslash by default, and `""` for nothing. */
  readonly escape?: string;
}

type Pair = readonly [open: string, close: string];

const isPair = (item: unknown): boolean =>
  Array.isArray(item) && item.length === 2 && item.every((text) => typeof text === "string" && text.trim());

export const aList: Expectation = [
  (value) => [value].flat().every((item) => typeof item === "string"),
  "a string or an array of strings",
];
const delimiters: Expectation = [
  (value) => [value].flat().every((item) => typeof item === "string" || isPair(item)),
  "a string, or an array of strings and [opener, closer] pairs",
];

// A function, because bundlers cannot drop a spread at the top level.
const listKeys = (): Record<keyof WordLists, Expectation> => ({
  ...SHARED_KEYS,
  keywords: aList,
  types: aList,
  classes: aList,
  operators: aList,
  brackets: aList,
  lineComments: aList,
  blockComments: delimiters,
  strings: delimiters,
  multilineStrings: delimiters,
  escape: aString,
});

const WORD_TYPES = {
  keywords: "keyword",
  types: "builtin",
  classes: "class-name",
  operators: "operator",
  brackets: "punctuation",
} as const;

export const itemsOf = (list: Delimiters = []): string[] => splitWords([list].flat(2).join(" "));

const quotePairs = (list: Delimiters = []): Pair[] =>
  [list]
    .flat()
    .flatMap((item): Pair[] => (typeof item === "string" ? splitWords(item).map((quote) => [quote, quote]) : [item]));

function commentPairs(list: Delimiters | undefined, fail: Fail): Pair[] {
  const items = itemsOf(list);
  if (items.length % 2) fail(`"blockComments" needs a closer for each opener, and "${items.at(-1)}" has none`);
  return items.flatMap((open, index): Pair[] => (index % 2 ? [] : [[open, items[index + 1] as string]]));
}

const escapeRegex = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}-]/g, "\\$&");

export function statesFromWordLists(lists: WordLists, fail: Fail): Grammar["states"] {
  checkKeys(lists, listKeys(), fail);
  const wordCharacters = listWordCharacters(lists.wordCharacters, fail);
  const isWord = (text: string): boolean => !findNonWord(text, wordCharacters);
  const wordEnd = `(?![${escapeRegex(wordCharacters.join(""))}\\xa1-\\uffff])`;
  const regexOf = (source: string): RegExp => RegExp(source, lists.ignoreCase ? "i" : "");
  /** The marker `REM` is not in `REMARK`. A word may follow a symbol beyond ASCII, such as `«`. */
  const sourceOf = (text: string): string =>
    escapeRegex(text) + (wordCharacters.includes(text.at(-1) as string) ? wordEnd : "");

  const escape = escapeRegex(lists.escape ?? "\\");
  const inString: Rule[] = escape ? [[RegExp(`${escape}.?`), "escape"]] : [];
  const markers: [text: string, rule: Rule][] = [];
  const addMarker = (text: string, type: string, options: RuleOptions = {}, rest: string = ""): number =>
    markers.push([text, [regexOf(sourceOf(text) + rest), type, options]]);
  /** The engine counts `»` as a letter and skips whole words, so before such a closer it must step by characters. */
  const enclosed = (close: string, rules: Rule[]): RuleOptions => ({
    until: regexOf(close),
    push: close >= "\x80" ? [...rules, [/./]] : rules,
  });

  for (const marker of itemsOf(lists.lineComments)) addMarker(marker, "comment", {}, ".*");
  for (const [open, close] of commentPairs(lists.blockComments, fail))
    addMarker(open, "comment", enclosed(sourceOf(close), []));
  for (const [open, close] of quotePairs(lists.multilineStrings))
    addMarker(open, "string", enclosed(sourceOf(close), inString));
  for (const [open, close] of quotePairs(lists.strings))
    addMarker(open, "string", enclosed(`${sourceOf(close)}|$`, inString));

  const words: Rule[] = [];
  for (const [key, type] of Object.entries(WORD_TYPES)) {
    const items = itemsOf(lists[key as keyof typeof WORD_TYPES]);
    const isListed = (item: string): boolean => isWord(item) && /[\p{L}\w]/u.test(item);
    const listed = items.filter(isListed);
    if (listed.length) words.push([listed.join(" "), type]);
    for (const item of items) if (!isListed(item)) addMarker(item, type);
  }

  return {
    root: [
      // The longest comes first, so that `--[[` wins over `--`, and that over `-`.
      ...markers.sort(([a], [b]) => b.length - a.length).map(([, rule]) => rule),
      ...words,
      [/\d\w*(?:\.\d\w*)?(?:(?<=e)[+-]\d+)?/i, "number"],
      [{ word: /\D/ }, "function", { before: /(?<!\s)\(/ }],
    ],
  };
}
