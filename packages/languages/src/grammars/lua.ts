import type { Grammar, RuleOptions, State } from "@tintline/core";
import { number } from "../fragments/literals";
import { boolean, className, constant, NAME } from "../fragments/names";

/** Closed by a bracket with as many `=` as the opener has. */
const longBracket: RuleOptions = { until: /\](=*)\]/, remember: 1, recall: "same" };

const escapes: State = [[/\\(?:x[\da-f]{2}|u\{[\da-f]{1,8}\}|\d{1,3}|.)/i, "escape"]];

const lua: Grammar = {
  name: "lua",
  aliases: ["luajit", "rockspec"],
  states: {
    root: [
      [/^#!.*/, "comment", { after: "start" }],
      [/--\[(=*)\[/, "comment", longBracket],
      [/--.*/, "comment"],
      [/\[(=*)\[/, "string", longBracket],
      [/"[^"\\]*"|'[^'\\]*'/, "string"],
      // A backslash or `\z` at the end of a line continues a string.
      [/"/, "string", { until: /"|(?<!\\z?)$/, push: escapes }],
      [/'/, "string", { until: /'|(?<!\\z?)$/, push: escapes }],
      [/\.{2,3}/, "operator"],
      number,
      ["and break do else elseif end for if in local nil not or repeat return then until while", "keyword", { notAfter: "dot" }],
      ["function", "keyword", { notAfter: "dot", mark: "function-keyword" }],
      ["goto", "keyword", { notAfter: "dot", before: /[A-Z_a-z]/, mark: "goto" }],
      boolean,
      [NAME, "symbol", { after: "goto" }],
      // A string or a table can be a call's only argument.
      [NAME, "function", { before: /["'({]|\[=*\[|= ?function\b/ }],
      [NAME, "class-name", { after: "function-keyword", before: /[.:]/ }],
      constant,
      [NAME, "property-access", { after: "dot" }],
      [NAME, "property", { after: "field", before: /=(?!=)/ }],
      className,
      [/::\w+::/, "symbol"],
      [/<(?:const|close)>/, "keyword"],
      [/\{/, "punctuation", { mark: "field", push: "table" }],
      [/[.:]/, "punctuation", { mark: "dot" }],
      [/[(),;[\]}]/, "punctuation"],
      [/[#%&*+/<=>^|~-]/, "operator"],
    ],
    table: [[/\}/, "punctuation", { pop: true }], [/[,;]/, "punctuation", { mark: "field" }], "root"],
  },
};

export default lua;
