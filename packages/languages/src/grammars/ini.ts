import type { Grammar, State } from "@tintline/core";
import { NAME } from "../fragments/names";

/** Editors colour these keys as keywords. */
const KEY = "key property keyword";

/** What ends a value: `true` and `1` may also begin a longer text. */
const END = /$|(?<=\s)[#;]/;

const value: State = [
  [/(?<!\\)$/, "", { pop: true }],
  // A marker with no blank before it is text, as in `a;b` or `page#top`, and so is a colour.
  [/(?<=\s)(?:;|#(?![\da-f]{3,8}\b)).*/i, "comment"],
  [/"(?:[^"\\]|\\.){0,999}"|"[^"]*"|(?<!\w)'[^']*'(?!\w)/, "string"],
  [/[+-]?\d+(?:\.\d+)?/, "number", { after: "equals", before: END }],
  ["true false yes no on off", "boolean", { after: "equals", before: END }],
  [/\$\{[^\s${}]+\}|%\(\w+\)s/, "variable"],
  [/[^\s"#$%';][^"#$%';]*/],
];

/** INI has no specification. This reads what Git, PHP, Python, systemd and Windows have in common. */
const ini: Grammar = {
  name: "ini",
  aliases: ["cfg", "dosini", "gitconfig", "npmrc"],
  wordCharacters: /[\w.-]/,
  ignoreCase: true,
  states: {
    root: [
      [/[#;].*/, "comment"],
      [/(\[)((?:[^[\]]|\[[^[\]]*\]){0,999})(\]?)/, ["punctuation", "table class-name", "punctuation"]],
      [/[:=]/, "punctuation", { mark: "equals", push: value }],
      // Most keys are one word, which needs no expression.
      [NAME, KEY, { before: /=/ }],
      [/[^\s=](?:[^\s:=]|:(?=\S)|\s{1,9}(?=[^\s#;=])){0,200}/, KEY, { before: /[:=]/ }],
      // A bare key, or the next line of a value.
      [/(?=\S)/, "", { push: value }],
    ],
  },
};

export default ini;
