import type { Rule, State } from "@tintline/core";
import { NAME } from "../names";
import { keyword, modifier } from "./keywords";
import { IN_EXPRESSION, VALUE } from "./marks";
import { newStatement, outerEnd } from "./recovery";

// The bounds keep a failed lookahead short.
const OPTIONAL_TYPE = "(?::[^;=]{0,200})?";
/** A keyword, type parameters, or parameters that go on over the next lines. */
const FUNCTION_START = /async\b|function\b|<\w+(?:,|>\(| extends )|\(\{?$/;
const ARROW_HEAD = `(?:\\([^()]{0,200}\\)${OPTIONAL_TYPE}|[\\w$]+) ?=>`;
/** What follows a name that is given a function, as a key or by assignment. */
export const FUNCTION_VALUE = RegExp(`(?:\\??:|${OPTIONAL_TYPE}=) ?(?:${FUNCTION_START.source}|${ARROW_HEAD})`);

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
  // The members of an enum read as a pattern of constants.
  [NAME, "class-name", { after: "enum", mark: "const" }],
  [NAME, "function definition", { after: "function-keyword", mark: "function-keyword" }],
  [NAME, "parameter", { before: /=>/, mark: "plain" }],
  [/\(/, "punctuation", { after: "function-keyword", push: "parameters" }],
  [ARROW_PARAMETERS, "punctuation", { notAfter: `${VALUE} condition switch`, push: "parameters" }],
];
