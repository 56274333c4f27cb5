import type { Rule, RuleOptions, State } from "@tintline/core";
import { boolean, NAME } from "../names";
import { FUNCTION_VALUE } from "./bindings";
import { BEFORE_OPERAND, keyword, modifier } from "./keywords";
import { IN_EXPRESSION, VALUE } from "./marks";
import { newStatement, outerEnd } from "./recovery";

export const primitiveTypes: Rule = [
  "any bigint boolean never number object string symbol unknown",
  "builtin",
  { before: /(?![(.:])/, notAfter: "dot" },
];

export const typeArguments = (options: RuleOptions): Rule => [
  /</,
  "operator bracket",
  { until: />/, scope: "", push: "typeArguments", ...options },
];

export const annotation = (after?: string): Rule => [/[!?]?:/, "operator type-mark", { after, mark: "operator", push: "type" }];

/** What cannot go on with a type that is complete. A bracket can, but only with no blank before it. */
const TYPE_END = /(?=[^\s&(./<?[|]|&&|\|\||\?\?|(?<!\S)[(<[])/;

const infixKeyword = keyword("extends implements is", "modifier", { before: BEFORE_OPERAND, mark: "modifier" });

/** What follows `=` in a class. With no semicolon, it ends where a line begins with the next member. */
const initializer: State = [
  [/(?=[;}])/, "", { pop: true }],
  [/(?<=^\s*)(?=[\w#$@])/, "", { after: `${VALUE} brace`, pop: true }],
  "expression",
];

export const typeStates: Record<string, State> = {
  /** Any number of types, up to a closing bracket. */
  typeArguments: [
    newStatement,
    outerEnd,
    keyword("null this undefined void", "primitive", { mark: "value" }),
    [NAME, "parameter", { before: /\??:/, notAfter: IN_EXPRESSION }],
    infixKeyword,
    keyword("abstract asserts import in infer keyof new out readonly unique", "word-operator", { notAfter: "dot" }),
    keyword("typeof", "word-operator", { mark: "query" }),
    keyword("const", "modifier", { mark: "value" }),
    primitiveTypes,
    boolean,
    [NAME, "class-name", { notAfter: "query" }],
    typeArguments({ mark: "value" }),
    [/\{/, "punctuation", { push: "members" }],
    [/[([]/, "punctuation", { push: [[/[)\]]/, "punctuation", { pop: true, mark: "value" }], "typeArguments"] }],
    [/[&|]/, "operator type-mark", { mark: "operator" }],
    "expression",
  ],
  /** One type, which ends where it is complete. */
  type: [
    infixKeyword,
    [/(?<=\) ?)=>/, "operator arrow", { mark: "operator" }],
    [TYPE_END, "", { after: VALUE, pop: true }],
    [/\?/, "operator", { until: /:/, scope: "", push: "typeArguments" }],
    "typeArguments",
  ],
  alias: [[/=(?!>)/, "operator"], "type"],
  /** From `class` or `interface` to the body. */
  heritage: [
    [/\{/, "punctuation", { pop: true, push: "members" }],
    [NAME, "class-name inherited", { after: "modifier dot", before: /[^.]|$/, mark: "class-name" }],
    [/,/, "punctuation", { mark: "modifier" }],
    "type",
  ],
  /** The body of a class, an interface or the type of an object. */
  members: [
    newStatement,
    [/\}/, "punctuation", { pop: true, mark: "value" }],
    keyword("constructor", "storage", { before: /\(/ }),
    keyword("new", "word-operator", { before: /[(<]/, notAfter: "modifier" }),
    [NAME, "function definition", { before: /\??[(<]/, mark: "function-keyword" }],
    [NAME, "function", { before: FUNCTION_VALUE }],
    [NAME, "property field", { before: /[!,:;=?}]|$/, mark: "property" }],
    modifier,
    annotation(),
    [/=/, "operator", { push: initializer }],
    typeArguments({ mark: "function-keyword" }),
    // After a decorator, they hold arguments.
    [/\(/, "punctuation", { notAfter: "function", push: "parameters" }],
    "expression",
  ],
};
