import type { Grammar, State } from "@tintline/core";
import {
  angleBrackets,
  BEFORE_NAME,
  character,
  declaredType,
  KEYWORD,
  lineComments,
  nestedComments,
  packagePath,
  reference,
  shebang,
  symbols,
} from "../fragments/c-family";
import { braces } from "../fragments/dollar-interpolation";
import { escape, number } from "../fragments/literals";
import { boolean, CAPITALISED, constant, GENERIC_CALL, memberName, NAME } from "../fragments/names";

const MODIFIERS =
  "public protected private abstract final internal open override sealed actual annotation companion const data enum expect external infix inline inner lateinit operator suspend tailrec value";

/** A modifier is an ordinary name, unless more of a declaration follows. */
const BEFORE_DECLARATION = RegExp(
  `@|(?:${MODIFIERS.replace(/ /g, "|")}|class|constructor|context|fun|[gs]et|interface|object|typealias|va[lr]|vararg)\\b`,
);

/** Names with types, or types alone before a function or its type. `context(log) { … }` is a call. */
const CONTEXT_PARAMETERS = /\((?:$|\w+ ?:|[A-Z][\w ,.<>?]{0,200}\)(?: ?[\w(]|$))/;

/** In parentheses, or a lambda alone. */
const ARGUMENTS = RegExp(`[({]|${GENERIC_CALL}`);

// A string that opens with `$$` needs as many to interpolate.
const interpolation: State = [
  [
    /\$(\${0,9})\{/,
    "interpolation-punctuation punctuation",
    { scope: "interpolation", recall: "same", push: [[/\}/, "interpolation-punctuation punctuation", { pop: true }], "braces"] },
  ],
  [/\$(\${0,9})[\p{L}_][\p{L}\w]*/u, "interpolation variable", { recall: "same" }],
];

const kotlin: Grammar = {
  name: "kotlin",
  aliases: ["kt", "kts"],
  states: {
    root: [
      ...lineComments,
      "comment",
      shebang,
      // A string remembers the dollars past the first.
      [/\$?(\${0,9})"""/, "string quote", { scope: "string", mark: "string", until: /"{3,}/, remember: 1, push: interpolation }],
      [/\$?(\${0,9})"/, "string quote", { scope: "string", mark: "string", until: /"|$/, remember: 1, push: [escape, ...interpolation] }],
      character,
      [/`[^`]*`/, "function", { before: /\(/ }],
      [/`[^`]*`/],
      [/(?<=\w)@\w*/, "symbol"],
      // An annotation is named by its class, perhaps after a target such as `file:`.
      [/@(?:[a-z]+:)?[\w.]*/, "class-name decorator annotation function"],
      ["class", "keyword", { after: "dot" }],
      ["import package", "keyword module", { before: BEFORE_NAME, mark: "package" }],
      ...packagePath,
      [NAME, "function definition", { after: "function-keyword", before: /\(/, mark: "function" }],
      [memberName[0], "function", { after: "dot", before: ARGUMENTS }],
      memberName,

      // Keywords.
      ["class interface object typealias", "keyword storage", { mark: "declaration" }],
      ["fun", "keyword storage", { mark: "function-keyword" }],
      ["val var", "keyword storage", KEYWORD],
      ["as is", "keyword word-operator", { mark: "declaration" }],
      ["in", "keyword word-operator", KEYWORD],
      ["if else for while do when break continue return throw try catch finally", "keyword control-flow", KEYWORD],
      ["super this", "keyword this", KEYWORD],
      ["null", "keyword null", KEYWORD],
      boolean,

      // Keywords that are ordinary names elsewhere.
      [MODIFIERS, "keyword modifier", { before: BEFORE_DECLARATION }],
      ["by crossinline noinline out reified vararg where", "keyword", { before: BEFORE_NAME }],
      ["context", "keyword", { before: CONTEXT_PARAMETERS }],
      ["field", "keyword", { before: /(?<=^\s*field ?)(?::|=(?!=))/, notAfter: "list" }],
      ["init", "keyword", { before: /\{/ }],
      ["constructor suspend", "keyword", { before: /[(A-Z{]/ }],
      ["get set", "keyword", { before: /\(\w*\) ?[:={]/ }],
      ["get set", "keyword", { after: "modifier" }],

      // Names.
      [NAME, "symbol", { before: /(?<! )@/ }],
      declaredType,
      [CAPITALISED, "class-name", { after: "function-keyword", before: /\./ }],
      constant,
      [CAPITALISED, "class-name constructor", { before: ARGUMENTS, mark: "class-name" }],
      [CAPITALISED, "class-name", { before: /[<>?]|\.\(/ }],
      reference,
      [NAME, "function", { before: ARGUMENTS }],
      [NAME, "function", { before: /(?<! )<[\w ,.<>?]{1,80}> \{/ }],
      [NAME, "property", { after: "list", before: /=(?!=)/ }],

      [/::/, "operator accessor", { mark: "dot" }],
      [/->/, "operator arrow", { mark: "operator" }],
      [/(?<!\?):/, "operator type-mark", { mark: "declaration" }],
      ...angleBrackets,
      ...symbols,
      number,
    ],
    braces,
    comment: nestedComments,
  },
};

export default kotlin;
