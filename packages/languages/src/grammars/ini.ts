import type { Grammar, Rule, State } from "@tintline/core";
import { NAME } from "../fragments/names";

/** Editors colour these keys as keywords. */
const KEY = "key property keyword";

const SECTION = /(\[)((?:[^[\]]|\[[^[\]]*\]){0,999})(\]?)/;
/** A key with blanks or signs in it. The `=` of `httpx>=1` or `rich==13` is a comparison. */
const LONG_KEY = /[^\s=](?:[^\s:=]|:(?=\S)|\s{1,9}(?=[^\s#;=])){0,200}(?<![!<>~])(?=\s*(?::|=(?!=)))/;
/** A marker with no blank before it is text, as in `a;b` or `page#top`, and so is a colour. */
const TRAILING_COMMENT = /(?<=\s)(?:;|#(?![\da-f]{3,8}\b)).*/i;
const STRING = /"(?:[^"\\]|\\.){0,999}"|"[^"]*"|(?<!\w)'[^']*'(?!\w)/;
/** What ends a value: `true` and `1` may also begin a longer text. */
const END = /$|(?<=\s)[#;]/;
/** The group is the indentation of the key. */
const EQUALS_AT_LINE_END = /[:=](?=\s*$)(?<=^(\s*)\S.*)/;
/** Other dialects let keys be indented at will, so a line that is plainly `key = value` continues nothing. */
const CONTINUATION = /^(?=\s+[^\s#;[])(?!\s+\w[\w.-]* *=(?!=))/;

const comment: Rule = [/[#;].*/, "comment"];

const value: State = [
  [/$(?<=^\S.*)(?<!\\)/, "", { pop: true, mark: "unindented" }],
  [/(?<!\\)$/, "", { pop: true }],
  [TRAILING_COMMENT, "comment"],
  [STRING, "string"],
  [/[+-]?\d+(?:\.\d+)?/, "number", { after: "equals", before: END }],
  ["true false yes no on off", "boolean", { after: "equals", before: END }],
  [/\$\{[^\s${}]+\}|%\(\w+\)s/, "variable"],
  [/\S[^"#$%';]*/, "unquoted"],
];

/** As Python reads them, the lines that are indented past a key are its value. */
const valueBelow: State = [[/^(\s*)\s(?=[^\s#;])/, "", { recall: "asLong", push: value }], [/^(?=\s*[^\s#;])/, "", { pop: true }], comment];

/** INI has no specification. This reads what Git, PHP, Python, systemd and Windows have in common. */
const ini: Grammar = {
  name: "ini",
  aliases: ["cfg", "dosini", "gitconfig", "npmrc"],
  wordCharacters: /[\w.-]/,
  ignoreCase: true,
  states: {
    root: [
      comment,
      [SECTION, ["punctuation", "table class-name", "punctuation"]],
      [EQUALS_AT_LINE_END, "punctuation assignment", { mark: "equals", remember: 1, push: valueBelow }],
      [/[:=]/, "punctuation assignment", { mark: "equals", push: value }],
      // Most keys are one word.
      [NAME, KEY, { before: /=(?!=)/ }],
      [CONTINUATION, "", { after: "unindented", push: valueBelow }],
      [LONG_KEY, KEY],
      // A bare key, or the next line of a value.
      [/(?=\S)/, "", { push: value }],
    ],
  },
};

export default ini;
