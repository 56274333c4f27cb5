import type { Grammar } from "@tintline/core";
import { blockComment, slashComment } from "../fragments/comments";
import { doubleQuoted, number } from "../fragments/literals";
import { boolean, call, NAME } from "../fragments/names";

const BLOCK_HEAD = /[\w-]+ *\{/;
/** An enum's value has no type after it. */
const NO_TYPE = /[/@}]|$/;

/** Each line is a field, a setting or a block's head. Blocks enter no state, since snippets are often bare fields. */
const prisma: Grammar = {
  name: "prisma",
  states: {
    root: [
      [/$/, "", { mark: "start" }],
      ["datasource enum generator model type view", "keyword storage", { before: BLOCK_HEAD, mark: "declaration" }],
      [NAME, "class-name definition", { after: "declaration" }],
      [NAME, "constant", { after: "start", before: NO_TYPE }],
      [NAME, "property", { after: "start" }],
      ["BigInt Boolean Bytes DateTime Decimal Float Int Json String Unsupported", "builtin"],
      [/@@?[\w.]*/, "decorator annotation function"],
      [/\{/, "punctuation", { mark: "start" }],
      [/[=?]|\[\]/, "operator"],
      "value",
      [NAME, "class-name"],
    ],
    arguments: [[NAME, "parameter", { before: /:/ }], "value", [NAME, "value-word"]],
    value: [
      [/\/\/\/.*/, "comment doc-comment"],
      slashComment,
      blockComment,
      doubleQuoted,
      number,
      boolean,
      call,
      [/\(/, "punctuation", { until: /\)|$/, scope: "", push: "arguments" }],
      [/[),:[\]}]/, "punctuation"],
    ],
  },
};

export default prisma;
