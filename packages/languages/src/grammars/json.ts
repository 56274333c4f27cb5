import type { Grammar } from "@tintline/core";
import { blockComment, slashComment } from "../fragments/comments";

/** Also reads the comments of JSONC and the keys, strings and numbers of JSON5. */
const json: Grammar = {
  name: "json",
  aliases: ["jsonc", "json5", "jsonl", "webmanifest"],
  states: {
    root: [
      [/"(?:[^"\\]|\\.){0,999}"/, "property", { before: /:/, notAfter: "operator" }],
      [/"[^"\\]*"|'[^']*'/, "string"],
      [/"/, "string", { until: /"|$/, push: [[/\\(?:u\w{4}|.)/, "escape"]] }],
      [/[,[\]{}]/, "punctuation"],
      [/:/, "operator"],
      [/[+-]?\.?\d[\w+.-]*/, "number"],
      [{ word: /\w/ }, "property", { before: /:/ }],
      ["true false", "boolean"],
      ["null", "null keyword"],
      slashComment,
      blockComment,
    ],
  },
};

export default json;
