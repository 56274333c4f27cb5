import type { Grammar, Rule, State } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape } from "../fragments/literals";
import { boolean, NAME } from "../fragments/names";

const KEY_PART = /(?:[^\s!-,./:-@[-^`{-~]+|"(?:[^"\\]|\\.){0,999}"|'[^']*')/.source;
const KEY = `${KEY_PART}(?:\\s*\\.\\s*${KEY_PART}){0,32}`;

const key: Rule = [RegExp(KEY), "key property", { before: /=/, notAfter: "equals" }];

/** Nothing in an array or an inline table looks like this, so one that was left open ends here. */
const nextTable: Rule = [/^(?=\[\[?(?!true|false|inf|nan)[a-z][\w.-]*\]\]?\s*$)/i, "", { pop: true }];

const value: State = [
  hashComment,
  // Up to two quotes before the closing three belong to the text.
  [/"""/, "string", { until: /"{3,5}/, push: [escape] }],
  [/'''/, "string", { until: /'{3,5}/ }],
  [/"[^"\\]*"|'[^']*'?/, "string"],
  [/"/, "string", { until: /"|$/, push: [escape] }],
  [/=/, "punctuation", { mark: "equals" }],
  [/,/, "punctuation"],
  [/\[/, "punctuation", { until: /\]/, scope: "", push: [nextTable, "value"] }],
  [/\{/, "punctuation", { until: /\}/, scope: "", push: [nextTable, key, "value"] }],
  [/\d{4}-\d\d-\d\d(?:[ t]\d\d:[\d:.]+(?:z|[+-][\d:]+)?)?|\d\d:[\d:.]+/i, "datetime number"],
  [/[+-]?(?:\d[\w+.-]*|(?:inf|nan)\b)/, "number"],
  boolean,
];

const toml: Grammar = {
  name: "toml",
  wordCharacters: /[\w-]/,
  states: {
    root: [
      [RegExp(`^(\\s*)(\\[\\[?\\s*)(${KEY})(\\s*\\]{0,2})`), ["", "punctuation", "table class-name", "punctuation"]],
      // Most keys are one word, which needs no expression.
      [NAME, "key property", { before: /=/ }],
      key,
      "value",
      // A value that is none of TOML's, such as `...`, must not hide the next line's key.
      [/$/],
    ],
    value,
  },
};

export default toml;
