import type { Rule, State } from "@tintline/core";
import { NAME } from "../names";
import { keyword, modifier } from "./keywords";
import { IN_EXPRESSION, VALUE } from "./marks";
import { newStatement, outerEnd } from "./recovery";

/** What follows a name that is given a function. The bounds keep a failed look ahead short. */
export const FUNCTION_VALUE =
  /(?:\??:|(?::[^;=]{0,200})?=) ?(?:async\b|function\b|<\w+(?:,|>\(| extends )|\(\{?$|(?:\([^()]{0,200}\)(?::[^;=]{0,200})?|[\w$]+) ?=>)/;

/** An arrow or a return type follows the parentheses, or a pattern in them is spread over several lines. */
const ARROW_PARAMETERS = /\((?=[^()]{0,200}\)(?: ?=>|: ))|(?<!=> ?|return )\((?=\{$)/;

/** The rules for a list of `names` that are declared as `kind`, and for a `pattern` in brackets, which may nest. */
function destructuring(kind: string): { pattern: State; names: State } {
  const pattern: (Rule | string)[] = [];
  const names: State = [
    newStatement,
    outerEnd,
    [/\{/, "punctuation", { notAfter: `${IN_EXPRESSION} signature`, push: pattern }],
    [/\[/, "punctuation", { push: pattern }],
    [NAME, kind, { before: /[),/:=?\]}]|$/, notAfter: IN_EXPRESSION, mark: "binding" }],
    "expression",
  ];
  pattern.push(
    [/[\]}]/, "punctuation", { pop: true, mark: "binding" }],
    [NAME, "property field", { before: /:/, notAfter: IN_EXPRESSION, mark: "property" }],
    [/:/, "operator key-mark", { after: "property", mark: "punctuation" }],
    ...names,
  );
  return { pattern, names };
}

export const parameters: State = [
  [/\)/, "punctuation", { pop: true, mark: "signature" }],
  modifier,
  keyword("this", "this", { mark: "binding" }),
  [NAME, "function", { before: FUNCTION_VALUE, notAfter: IN_EXPRESSION, mark: "binding" }],
  ...destructuring("parameter").names,
];

/** A name with a type shows that the parentheses around it hold parameters. */
export const typedParameter: Rule = [
  NAME,
  "parameter",
  { after: "punctuation", before: /\??:/, mark: "binding", pop: true, push: "parameters" },
];

const declared = (after: string, kind: string): State => [
  [NAME, kind, { after, mark: "binding" }],
  [/[[{]/, "punctuation", { after, push: destructuring(kind).pattern }],
];

export const bindings: State = [
  [NAME, "function", { after: "const let", before: FUNCTION_VALUE, mark: "binding" }],
  ...declared("const", "declared-constant"),
  ...declared("let", ""),
  [NAME, "function definition", { after: "function-keyword", mark: "function-keyword" }],
  [NAME, "parameter", { before: /=>/, mark: "plain" }],
  [/\(/, "punctuation", { after: "function-keyword", push: "parameters" }],
  [ARROW_PARAMETERS, "punctuation", { notAfter: `${VALUE} condition switch`, push: "parameters" }],
];
