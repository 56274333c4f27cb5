import type { Grammar, Rule } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape, quoted } from "../fragments/literals";
import { boolean, NAME } from "../fragments/names";

/** Bare, in the letters of any script; quoted; or a placeholder such as `<name>`. */
const KEY_PART = /(?:[\w\xc0-\u167f\u1e00-\u1fff\u3040-\ud7ff-]+|"(?:[^"\\]|\\.){0,999}"|'[^']*'|<[\w -]+>)/;
const DATE_OR_TIME = /\d{4}-\d\d-\d\d(?:[ t]\d\d:[\d:.]+(?:z|[+-][\d:]+)?)?|\d\d:[\d:.]+/i;
const NUMBER = /[+-]?(?:\d[\w+.-]*|(?:inf|nan)\b)/;

// Nothing in an array or an inline table looks like a table, and nothing in an array like a key. One left open ends there.
const nextTable: Rule = [/^(?=\[\[?(?!true|false|inf|nan)[a-z][\w.-]*\]\]?\s*$)/i, "", { pop: true }];
const nextKey: Rule = [/^(?=[\w.-]+ *=)/, "", { pop: true }];

function createToml(): Grammar {
  const dottedKey = `${KEY_PART.source}(?:\\s*\\.\\s*${KEY_PART.source}){0,32}`;
  const key: Rule = [RegExp(dottedKey), "key property", { before: /=/, notAfter: "equals" }];
  const table = RegExp(`^(\\s*)(\\[\\[?\\s*)(${dottedKey})(\\s*\\]{0,2})`);

  return {
    name: "toml",
    wordCharacters: /[\w-]/,
    states: {
      root: [
        [table, ["", "punctuation", "table class-name", "punctuation"]],
        // Most keys are one word, which needs no expression.
        [NAME, "key property", { before: /=/ }],
        [/"[^"\\]*"|'[^']*'/, "key property quoted", { before: /=/, notAfter: "equals", mark: "property" }],
        key,
        "value",
        // A value that is none of TOML's, such as `...`, must not hide the next line's key.
        [/$/],
      ],
      value: [
        hashComment,
        // Up to two quotes before the closing three belong to the text.
        quoted(/"""/, /"""(?!")/, [escape, [/[^"\\]+/]]),
        quoted(/'''/, /'''(?!')/, [[/[^']+/]]),
        quoted(/"/, /"|$/, [escape, [/[^"\\]+/]]),
        quoted(/'/, /'|$/, [[/[^']+/]]),
        [/=/, "punctuation assignment", { mark: "equals" }],
        [/,/, "punctuation"],
        [/\[/, "punctuation", { until: /\]/, scope: "", push: [nextTable, nextKey, "value"] }],
        [/\{/, "punctuation", { until: /\}/, scope: "", push: [nextTable, key, "value"] }],
        [DATE_OR_TIME, "datetime number"],
        [NUMBER, "number"],
        boolean,
      ],
    },
  };
}

export default /* @__PURE__ */ createToml();
