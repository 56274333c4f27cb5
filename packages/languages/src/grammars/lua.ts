import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { number, quoted } from "../fragments/literals";
import { boolean, className, constant, NAME } from "../fragments/names";

/** Closed by a bracket with as many `=` as the opener has. */
const longBracket: RuleOptions = { until: /\](=*)\]/, remember: 1, recall: "same" };

const escapes: State = [[/\\(?:x[\da-f]{2}|u\{[\da-f]{1,8}\}|\d{1,3}|.)/i, "escape"]];

const BASIC_FUNCTIONS =
  "assert collectgarbage dofile error getfenv getmetatable ipairs load loadfile loadstring next pairs pcall print rawequal rawget " +
  "rawlen rawset require select setfenv setmetatable tonumber tostring type unpack warn xpcall";
const LIBRARIES = "coroutine debug io math os package string table utf8";

const keywords = (words: string, kind: string): Rule => [words, `keyword ${kind}`, { notAfter: "dot", mark: "keyword" }];

const lua: Grammar = {
  name: "lua",
  aliases: ["luajit", "rockspec"],
  states: {
    root: [
      [/^#!.*/, "comment", { after: "start" }],
      [/--\[(=*)\[/, "comment", longBracket],
      [/--(?=-? ?@)/, "comment", { until: /$/, push: [[/(?<=- ?)@\w+/, "keyword doc-tag", { name: "doc-tag" }]] }],
      [/--.*/, "comment"],
      [/\[(=*)\[/, "string", longBracket],
      // A backslash or `\z` at the end of a line continues a string.
      quoted(/"/, /"|(?<!\\z?)$/, escapes),
      quoted(/'/, /'|(?<!\\z?)$/, escapes),
      [/\.{2,3}/, "operator"],
      number,
      keywords("break do else elseif end for if in repeat return then until while", "control-flow"),
      keywords("and not or", "word-operator"),
      keywords("local", "modifier"),
      ["global", "keyword modifier", { before: /(?<=^\s*global )[*<A-Z_a-z]/, mark: "keyword" }],
      keywords("nil", "null"),
      ["self", "this", { notAfter: "dot", mark: "plain" }],
      ["function", "keyword storage", { notAfter: "dot", mark: "function-keyword" }],
      ["goto", "keyword control-flow", { notAfter: "dot", before: /[A-Z_a-z]/, mark: "goto" }],
      boolean,
      [NAME, "symbol", { after: "goto" }],
      [/\(/, "punctuation", { after: "function-keyword definition", until: /\)/, scope: "", push: [[NAME, "parameter"], "root"] }],
      [/[.:]/, "punctuation", { after: "owner", mark: "function-keyword" }],
      [NAME, "class-name definition", { after: "function-keyword", before: /[.:]/, mark: "owner" }],
      [NAME, "function definition", { after: "function-keyword" }],
      [BASIC_FUNCTIONS, "function builtin-name", { notAfter: "dot", before: /["'({]/, mark: "function" }],
      [LIBRARIES, "builtin-name", { notAfter: "dot", before: /\./, mark: "plain" }],
      [NAME, "function definition", { before: /= ?function\b/, mark: "function" }],
      // A string or a table can be a call's only argument.
      [NAME, "function", { before: /["'({]|\[=*\[/ }],
      constant,
      [NAME, "property-access", { after: "dot" }],
      [NAME, "property", { after: "field", before: /=(?!=)/ }],
      className,
      [NAME, "receiver", { before: /:(?!:)/, mark: "plain" }],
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
