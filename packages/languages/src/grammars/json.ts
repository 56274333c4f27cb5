import type { Grammar, Rule } from "@tintline/core";
import { blockComment, slashComment } from "../fragments/comments";

const KEY_START = /"(?=(?:[^"\\]|\\.){0,999}"\s*:)/;

const quoted = (opener: RegExp, type: string, notAfter?: string): Rule => [
  opener,
  `${type} quote`,
  { notAfter, scope: type, mark: type, until: /"|$/, push: [[/[^"\\]+/], [/\\(?:u\w{4}|.)/, "escape"]] },
];

/** Also reads the comments of JSONC and the keys, strings and numbers of JSON5. */
const json: Grammar = {
  name: "json",
  aliases: ["jsonc", "json5", "jsonl", "webmanifest"],
  states: {
    root: [
      quoted(KEY_START, "property", "operator"),
      quoted(/"/, "string"),
      [/'[^']*'/, "string"],
      [/[,[\]{}]/, "punctuation"],
      [/:/, "operator"],
      [/[+-]?\.?\d[\w+.-]*/, "number"],
      ["true false", "boolean"],
      ["null", "null keyword"],
      // Examples often have the line of a request above its body, and the slashes of its address begin no comment.
      [/\w+:\/\/\S*/],
      [{ word: /\w/ }, "property", { before: /:/ }],
      slashComment,
      blockComment,
    ],
  },
};

export default json;
