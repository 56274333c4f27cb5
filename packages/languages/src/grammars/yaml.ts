import type { Grammar, Rule, State } from "@tintline/core";
import { escape } from "../fragments/literals";
import { NAME } from "../fragments/names";

/** Scalars that are no text, if they end where `before` says. */
const literals = (before: RegExp): State => [
  [/\d{4}-\d\d?-\d\d?(?:[ Tt]\d[\d:.]+(?: ?[+Z-][\d:]*)?)?/, "datetime number", { before }],
  [/[+-]?(?:0[box][\da-f_]+|(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|\.inf|\.nan)/i, "number", { before }],
  ["true false", "boolean", { before }],
  [/null|~/i, "null keyword", { before }],
];

/** A line indented further than the remembered blanks. Any other line with text ends the block scalar. */
const INDENTED = /^( *) /;
const blockEnd: Rule = [/^(?=\s*\S)/, "", { pop: true }];
const comment: Rule = [/(?<!\S)#.*/, "comment"];

const blockText: State = [[INDENTED, "", { recall: "asLong" }], blockEnd, [/\S.*/, "string"]];

// The first line of a block scalar sets the indentation of the rest, unless a digit in the header does.
const blockScalar: State = [[INDENTED, "", { before: /\S/, recall: "asLong", remember: 1, pop: true, push: blockText }], blockEnd, comment];

/** The group is the indentation of the key or the dash that owns the scalar. */
const blockHeader = (indicators: RegExp, push: State): Rule => [
  RegExp(`[>|]${indicators.source}${/(?=\s*$|\s+#)(?<=^(?=((?: |[:?-] (?! *[!&>|]))*)).*)/.source}`),
  "punctuation",
  { remember: 1, push },
];

const yaml: Grammar = {
  name: "yaml",
  aliases: ["yml"],
  wordCharacters: /[\w./-]/,
  ignoreCase: true,
  states: {
    root: [
      [/:/, "punctuation", { after: "property" }],
      [/^(?:---|\.\.\.)(?!\S)|[:?-](?!\S)/, "punctuation"],
      [/^%.*/, "important"],
      // The two commonest cases come first, for speed: a key of one word, and text in which nothing has a meaning.
      [NAME, "key property", { before: /:(?!\S)/ }],
      [/(?!true|false|null)[a-z][^#:]*$/i, "", { mark: "text" }],
      [/(?:[^\s!"#&'*[{|>](?:[^#:]|:\S|(?<=\S)#){0,200}?|"(?:[^"\\]|\\.){0,200}"|'(?:[^']|''){0,200}')(?=\s?:(?!\S))/, "key property"],
      blockHeader(/[+-]?/, blockScalar),
      blockHeader(/[\d+-]{1,2}/, [[/(?<=\S)\s+#.*/, "comment"], ...blockText]),
      "node",
      ...literals(/$|(?<=\s)#/),
      // A plain scalar. The mark keeps a quote or a bracket on its next line from opening anything.
      [/\S.*?(?=\s#|$)/, "", { mark: "text" }],
    ],
    flow: [
      [/[\]}]/, "punctuation", { pop: true }],
      [/[,:]|\?(?!\S)/, "punctuation"],
      [/"[^"]*"(?= ?:)|[^\s!"#&'*[{](?:[^#,:[\]{}]|:[^\s,[\]{}]){0,200}(?=:(?![^\s,[\]{}]))/, "key property"],
      "node",
      ...literals(/$|(?<=\s)#|[,\]}]/),
      [/\S.*?(?=\s#|:\s|[,[\]{}]|$)/],
    ],
    node: [
      comment,
      [/"/, "string", { notAfter: "text", until: /"/, push: [escape] }],
      [/'/, "string", { notAfter: "text", until: /'/ }],
      [/[[{]/, "punctuation", { notAfter: "text", push: "flow" }],
      [/[&*][^\s,[\]{}]+/, "symbol important"],
      [/!(?:<[^\s<>]*>|[^\s,[\]{}]*)/, "tag"],
    ],
  },
};

export default yaml;
