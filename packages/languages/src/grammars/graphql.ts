import type { Grammar, Rule } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { doubleQuoted } from "../fragments/literals";
import { boolean, call, className, constant, NAME } from "../fragments/names";

const inputObject: Rule = [/\{/, "punctuation", { until: /[)}]/, scope: "", push: "object" }];

/** No word is reserved: within brackets, `type` and `query` are names like any other. */
const graphql: Grammar = {
  name: "graphql",
  aliases: ["gql", "graphqls"],
  states: {
    root: [
      [NAME, "function definition", { after: "operation", mark: "function" }],
      [NAME, "function definition mixin", { after: "fragment", mark: "function" }],
      ["fragment", "keyword", { before: /(?!:)/, mark: "fragment" }],
      ["mutation query subscription", "keyword", { before: /(?!:)/, mark: "operation" }],
      ["directive enum extend implements input interface on repeatable scalar schema type union", "keyword", { before: /(?!:)/ }],
      "body",
    ],
    arguments: [
      [NAME, "property parameter", { name: "property", before: /:/ }],
      [/\$\w+/, "variable parameter", { name: "variable", before: /:/ }],
      inputObject,
      "body",
    ],
    object: [[NAME, "key property", { before: /:/ }], inputObject, "body"],
    body: [
      hashComment,
      [/"""/, "string docstring", { mark: "string", until: /"""/, push: [[/\\"""/, "escape"]] }],
      // A string on a line of its own is a description too.
      [/"(?<=^\s*").*"$/, "string docstring", { mark: "string" }],
      doubleQuoted,
      [/\(/, "punctuation", { until: /[)}]/, scope: "", push: "arguments" }],
      [/\{/, "punctuation", { until: /[)}]/, scope: "", push: "body" }],
      [/[),:[\]}]/, "punctuation"],
      [/\.\.\./, "operator", { mark: "spread" }],
      [/[!&=|]/, "operator"],
      [/\$\w*/, "variable"],
      [/@\w*/, "decorator annotation function"],
      [/-?\d[\w+.-]*/, "number"],
      // A field follows an alias, where a definition has a type.
      [NAME, "key property", { before: /: ?[a-z_]/ }],
      [NAME, "property", { before: /:/ }],
      ["on", "keyword", { after: "spread" }],
      [NAME, "function", { after: "spread" }],
      call,
      boolean,
      ["null", "keyword null", { mark: "keyword" }],
      ["Boolean Float ID Int String", "builtin"],
      constant,
      className,
      [NAME, "property"],
    ],
  },
};

export default graphql;
