import type { Grammar, State } from "@tintline/core";
import { boolean, CAPITALISED, constant, GENERIC_CALL, NAME } from "../names";
import { bindings, FUNCTION_VALUE, parameters, typedParameter } from "./bindings";
import { keyword, keywords } from "./keywords";
import { comments, literals } from "./literals";
import { IN_EXPRESSION, VALUE } from "./marks";
import { annotation, typeArguments, typeStates } from "./types";

const CALL = RegExp(`[(\`]|\\?\\.\\(|<\\{?$|${GENERIC_CALL}`);
const BEFORE_DOT = /\.|\?\./;

/** Parameters, and then a body or a return type. */
const METHOD = /\([^()]{0,200}\)(?: ?\{|: )/;
const METHOD_NAME = { word: /(?!(?:if|for|while|with|switch|case|function|async)\b)\D/ };

const NO_KEY = `${IN_EXPRESSION} bracket const let`;

/** Examples often show part of an object without its braces, so blocks and objects are one state. */
const keys: State = [
  keyword("catch", "control-flow", { after: "brace" }),
  [METHOD_NAME, "function definition", { after: "start brace punctuation modifier", before: METHOD, mark: "function-keyword" }],
  [NAME, "function", { before: FUNCTION_VALUE, notAfter: NO_KEY }],
  [NAME, "property", { before: /:|\?:/, notAfter: NO_KEY }],
];

const members: State = [
  [NAME, "function", { after: "dot", before: CALL }],
  [NAME, "function", { after: "dot", before: FUNCTION_VALUE }],
  ["exports", "property-access builtin-name", { after: "dot", mark: "property-access" }],
  [{ word: /[^\dA-Z]/ }, "property-access receiver", { after: "dot", before: BEFORE_DOT, mark: "property-access" }],
  [{ word: /[^\dA-Z]/ }, "property-access", { after: "dot" }],
];

const names: State = [
  [NAME, "function", { before: CALL }],
  [NAME, "class-name", { after: "declaration", before: /(?!\.)/ }],
  constant,
  ["exports module", "receiver builtin-name", { before: BEFORE_DOT, mark: "plain" }],
  [CAPITALISED, "class-name receiver", { before: BEFORE_DOT, mark: "class-name" }],
  [CAPITALISED, "class-name maybe-class-name", { mark: "class-name" }],
  [NAME, "receiver", { before: BEFORE_DOT, mark: "plain" }],
];

const BRACKET = "punctuation bracket";

const symbols: State = [
  [
    /\{/,
    "punctuation",
    { after: "switch", until: /\}/, mark: "brace", scope: "", push: [keyword("default", "control-flow", { notAfter: "dot" }), "root"] },
  ],
  [/\{/, "punctuation", { until: /\}/, mark: "brace", scope: "", push: "root" }],
  [/\(/, BRACKET, { after: "condition", until: /\)/, mark: "punctuation", scope: "", push: "unclosed" }],
  [/\(/, BRACKET, { after: "switch", until: /\)/, mark: "switch", scope: "", push: "unclosed" }],
  [/\(/, BRACKET, { mark: "punctuation", push: [[/\)/, BRACKET, { pop: true, mark: "value" }], typedParameter, "unclosed"] }],
  [/\[/, BRACKET],
  [/[)\]]/, BRACKET, { mark: "value" }],
  [/[,;}]/, "punctuation"],
  [/\.\.\./, "operator", { mark: "punctuation" }],
  [/\??\.(?!\d)/, "punctuation accessor", { mark: "dot" }],
  annotation("binding signature"),
  [/(?<=\S):/, "operator key-mark", { mark: "operator" }],
  [/=>/, "operator arrow", { mark: "operator" }],
  [/(?<=\S)(?:\+\+|--|!(?!=))/, "operator", { after: VALUE, mark: "value" }],
  [/\*/, "operator", { after: "function-keyword", mark: "function-keyword" }],
  typeArguments({ after: "function-keyword", mark: "function-keyword" }),
  typeArguments({ after: "function", mark: "value" }),
  typeArguments({ notAfter: VALUE, mark: "operator" }),
  [/[!%&*+/:=>?^|~-]|<<?/, "operator"],
  [/@[\w$.]*/, "decorator annotation function"],
];

/**
 * What JavaScript, TypeScript and their JSX forms share; `dialect` holds the rules that differ.
 * All of them know TypeScript's types, which no JavaScript can be taken for, and which Flow also has.
 */
export const ecmascript = (dialect: State, states?: Record<string, State>): Pick<Grammar, "states" | "wordCharacters"> => ({
  wordCharacters: /[\w#$]/,
  states: {
    root: [[/^#!.*/, "comment", { after: "start" }], ...keys, "expression"],
    // A brace closes the parentheses that were left open within it.
    unclosed: [[/(?=\})/, "", { pop: true }], "expression"],
    expression: [
      ...comments,
      // The commonest dot, which this finds without running an expression.
      [/\./, "punctuation accessor", { before: /[A-Z_a-z]/, mark: "dot" }],
      ...members,
      ...keywords,
      boolean,
      ["NaN Infinity", "number"],
      ...literals,
      ...bindings,
      ...dialect,
      ...names,
      ...symbols,
    ],
    parameters,
    ...typeStates,
    ...states,
  },
});
