import type { Grammar, Rule, State } from "@tintline/core";
import {
  angleBrackets,
  BEFORE_NAME,
  character,
  declaredType,
  genericCall,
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
import { boolean, CAPITALISED, constant, memberName, NAME } from "../fragments/names";

const MODIFIERS =
  "abstract actual annotation companion const data enum expect external final infix inline inner internal lateinit open operator override private protected public sealed suspend tailrec value";

/** A modifier is an ordinary name, unless more of a declaration follows. */
const BEFORE_DECLARATION = RegExp(
  `@|(?:${MODIFIERS.replace(/ /g, "|")}|class|constructor|fun|[gs]et|interface|object|typealias|va[lr]|vararg)\\b`,
);

// A string that opens with `$$` needs as many to interpolate.
const interpolation: State = [
  [
    /\$(\${0,9})\{/,
    "interpolation-punctuation punctuation",
    { scope: "interpolation", recall: "same", push: [[/\}/, "interpolation-punctuation punctuation", { pop: true }], "braces"] },
  ],
  [/\$(\${0,9})[\p{L}_][\p{L}\w]*/u, "interpolation variable", { recall: "same" }],
];

/** The string remembers the dollars past the first. */
const string = (opener: RegExp, until: RegExp, push: State): Rule => [
  opener,
  "string quote",
  { scope: "string", mark: "string", until, remember: 1, push },
];

const keywords: State = [
  ["class interface object typealias", "keyword storage", { notAfter: "dot", mark: "declaration" }],
  ["fun", "keyword storage", { mark: "function-keyword" }],
  ["val var", "keyword storage", { notAfter: "dot", mark: "keyword" }],
  ["as is", "keyword word-operator", { notAfter: "dot", mark: "declaration" }],
  ["in", "keyword word-operator", { notAfter: "dot", mark: "keyword" }],
  ["break catch continue do else finally for if return throw try when while", "keyword control-flow", { notAfter: "dot", mark: "keyword" }],
  ["super this", "keyword this", { notAfter: "dot", mark: "keyword" }],
  ["null", "keyword null", KEYWORD],
  boolean,
];

const softKeywords: State = [
  [MODIFIERS, "keyword modifier", { before: BEFORE_DECLARATION, notAfter: "dot" }],
  ["by crossinline noinline out reified vararg where", "keyword", { before: BEFORE_NAME, notAfter: "dot" }],
  ["constructor", "keyword", { before: /\(/, notAfter: "dot" }],
  ["init", "keyword", { before: /\{/, notAfter: "dot" }],
  ["suspend", "keyword", { before: /[(A-Z{]/, notAfter: "dot" }],
  ["get set", "keyword", { before: /\(\w*\) ?[:={]/, notAfter: "dot" }],
  ["get set", "keyword", { after: "modifier" }],
];

const names: State = [
  [NAME, "symbol", { before: /(?<! )@/ }],
  declaredType,
  constant,
  [CAPITALISED, "class-name constructor", { ...genericCall[2], mark: "class-name" }],
  [CAPITALISED, "class-name", { before: /[<>?]|\.\(/ }],
  reference,
  genericCall,
  [NAME, "function", { before: /\{/ }],
  memberName,
  [NAME, "property", { after: "list", before: /=(?!=)/ }],
];

const kotlin: Grammar = {
  name: "kotlin",
  aliases: ["kt", "kts"],
  states: {
    root: [
      ...lineComments,
      "comment",
      shebang,
      string(/\$?(\${0,9})"""/, /"{3,}/, interpolation),
      string(/\$?(\${0,9})"/, /"|$/, [escape, ...interpolation]),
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
      ...keywords,
      ...softKeywords,
      ...names,
      [/::/, "operator", { mark: "dot" }],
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
