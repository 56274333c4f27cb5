import type { Grammar, State } from "@tintline/core";
import {
  BEFORE_NAME,
  character,
  declaredType,
  genericCall,
  lineComments,
  nestedComments,
  packagePath,
  symbols,
} from "../fragments/c-family";
import { escape, number } from "../fragments/literals";
import { boolean, className, constant, memberName, NAME } from "../fragments/names";

const MODIFIERS =
  "abstract actual annotation companion const data enum expect external final infix inline inner internal lateinit open operator override private protected public sealed suspend tailrec value";

/** A modifier is an ordinary name, unless more of a declaration follows. */
const BEFORE_DECLARATION = RegExp(
  `@|(?:${MODIFIERS.replace(/ /g, "|")}|class|constructor|fun|[gs]et|interface|object|typealias|va[lr]|vararg)\\b`,
);

// A string that opens with `$$` needs as many to interpolate. What is remembered is the dollars past the first.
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
      [/#!.*/, "comment", { after: "start" }],
      [/\$?(\${0,9})"""/, "string", { until: /"{3,}/, remember: 1, push: interpolation }],
      [/\$?(\${0,9})"/, "string", { until: /"|$/, remember: 1, push: [escape, ...interpolation] }],
      character,
      [/`[^`]*`/, "function", { before: /\(/ }],
      [/`[^`]*`/],
      [/(?<=\w)@\w*/, "symbol"],
      // An annotation is named by its class, perhaps after a target such as `file:`.
      [/@(?:[a-z]+:)?[\w.]*/, "class-name decorator annotation function"],
      ["class", "keyword", { after: "dot" }],
      ["import package", "keyword", { before: BEFORE_NAME, mark: "package" }],
      packagePath,
      [NAME, "function", { after: "function-keyword", before: /\(/ }],
      ["as class interface is object typealias", "keyword", { mark: "declaration", notAfter: "dot" }],
      ["fun", "keyword", { mark: "function-keyword" }],
      [
        "break catch continue do else finally for if in null return super this throw try val var when while",
        "keyword",
        { notAfter: "dot" },
      ],
      [MODIFIERS, "keyword", { before: BEFORE_DECLARATION, notAfter: "dot", mark: "modifier" }],
      ["by crossinline noinline out reified vararg where", "keyword", { before: BEFORE_NAME, notAfter: "dot" }],
      ["constructor", "keyword", { before: /\(/, notAfter: "dot" }],
      ["init", "keyword", { before: /\{/, notAfter: "dot" }],
      ["suspend", "keyword", { before: /[(A-Z{]/, notAfter: "dot" }],
      ["get set", "keyword", { before: /\(\w*\) ?[:={]/, notAfter: "dot" }],
      ["get set", "keyword", { after: "modifier" }],
      boolean,
      [NAME, "symbol", { before: /(?<! )@/ }],
      declaredType,
      constant,
      className,
      genericCall,
      [NAME, "function", { before: /\{/ }],
      memberName,
      [NAME, "property", { after: "list", before: /=(?!=)/ }],
      [/::/, "operator", { mark: "dot" }],
      [/(?<!\?):/, "operator", { mark: "declaration" }],
      ...symbols,
      number,
    ],
    braces: [[/\{/, "punctuation", { until: /\}/, scope: "", push: "braces" }], "root"],
    comment: nestedComments,
  },
};

export default kotlin;
