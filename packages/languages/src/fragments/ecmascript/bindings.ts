import type { Rule, State } from "@tintline/core";
import { NAME } from "../names";
import { modifier } from "./keywords";
import { IN_EXPRESSION, VALUE } from "./marks";
import { newStatement, outerEnd } from "./recovery";

/** What follows a name that is given a function. The bounds keep a failed look ahead short. */
export const FUNCTION_VALUE =
  /(?:\??:|(?::[^(;=]{1,80})?=) ?(?:async\b|function\b|<\w{1,40}(?:>\(|,| ext)|\(\{?$|(?:\([^()]{0,200}\)(?::[^;=]{1,80})?|[\w$]{1,40}) ?=>)/;

/** An arrow or a return type follows the parentheses, or a pattern in them is spread over several lines. */
const ARROW_PARAMETERS = /\((?=[^()]{0,200}\)(?: ?=>|: ))|(?<!=> ?|return )\((?=\{$)/;

/** Destructuring, in which the names that are declared get the type `kind`. */
function patterns(kind: string): { opener: Rule; inside: State } {
  const pattern: (Rule | string)[] = [];
  const opener: Rule = [/[[{]/, "punctuation", { push: pattern }];
  const inside: State = [
    newStatement,
    outerEnd,
    [/\{/, "punctuation", { notAfter: `${IN_EXPRESSION} signature`, push: pattern }],
    [/\[/, "punctuation", { push: pattern }],
    [NAME, kind, { notAfter: IN_EXPRESSION, mark: "binding" }],
    "expression",
  ];
  pattern.push(
    [/[\]}]/, "punctuation", { pop: true, mark: "binding" }],
    [NAME, "property field", { before: /:/, notAfter: IN_EXPRESSION, mark: "property" }],
    [/:/, "operator key-mark", { after: "property", mark: "punctuation" }],
    ...inside,
  );
  return { opener, inside };
}

export const parameters: State = [
  [/\)/, "punctuation", { pop: true, mark: "signature" }],
  modifier,
  [NAME, "function", { before: FUNCTION_VALUE, notAfter: IN_EXPRESSION, mark: "binding" }],
  ...patterns("parameter").inside,
];

/** A name with a type shows that the parentheses around it hold parameters. */
export const typedParameter: Rule = [
  NAME,
  "parameter",
  { after: "punctuation", before: /\??:/, mark: "binding", pop: true, push: "parameters" },
];

const declared = (after: string, kind: string): State => [
  [NAME, kind, { after, mark: "binding" }],
  [/[[{]/, "punctuation", { ...patterns(kind).opener[2], after }],
];

export const bindings: State = [
  [NAME, "function", { after: "const let", before: FUNCTION_VALUE, mark: "binding" }],
  ...declared("const", "declared-constant"),
  ...declared("let", ""),
  // The members of an enum read as a pattern of constants.
  [NAME, "class-name", { after: "enum", mark: "const" }],
  [NAME, "function definition", { after: "function-keyword", mark: "function-keyword" }],
  [NAME, "parameter", { before: /=>/, mark: "plain" }],
  [/\(/, "punctuation", { after: "function-keyword", push: "parameters" }],
  [ARROW_PARAMETERS, "punctuation", { notAfter: `${VALUE} condition switch`, push: "parameters" }],
];
