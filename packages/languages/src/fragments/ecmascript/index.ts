import type { Grammar, State } from "@tintline/core";
import { boolean, CAPITALISED, constant, GENERIC_CALL, memberName, NAME } from "../names";
import { bindings, FUNCTION_VALUE, parameters, typedParameter } from "./bindings";
import { keyword, keywords } from "./keywords";
import { comments, literals } from "./literals";
import { IN_EXPRESSION, VALUE } from "./marks";
import { annotation, typeArguments, typeStates } from "./types";

/** Arguments or a template, perhaps after type arguments, which may go on over the next lines. */
const CALL = RegExp(`[(\`]|\\?\\.\\(|(?<! )<\\{?$|${GENERIC_CALL}`);
const BEFORE_DOT = /\.|\?\./;

const NO_KEY = `${IN_EXPRESSION} bracket const let`;

/** Examples often show part of an object without its braces, so blocks and objects are one state. */
const keys: State = [
  [NAME, "function", { before: FUNCTION_VALUE, notAfter: NO_KEY }],
  [NAME, "property", { before: /:|\?:/, notAfter: NO_KEY }],
];

const members: State = [
  [NAME, "function", { after: "dot", before: CALL }],
  [NAME, "function", { after: "dot", before: FUNCTION_VALUE }],
  ["exports", "property-access builtin-name", { after: "dot", mark: "property-access" }],
  [memberName[0], "property-access receiver", { after: "dot", before: BEFORE_DOT, mark: "property-access" }],
  memberName,
];

const names: State = [
  [NAME, "function", { before: CALL }],
  [NAME, "class-name", { after: "declaration", before: /(?!\.)/ }],
  constant,
  ["exports module", "receiver builtin-name", { before: BEFORE_DOT, mark: "plain" }],
  [CAPITALISED, "class-name maybe-class-name receiver", { before: BEFORE_DOT, mark: "class-name" }],
  [CAPITALISED, "class-name maybe-class-name", { mark: "class-name" }],
  [NAME, "receiver", { before: BEFORE_DOT, mark: "plain" }],
];

const symbols: State = [
  [
    /\{/,
    "punctuation",
    { after: "switch", until: /\}/, mark: "brace", scope: "", push: [keyword("default", "control-flow", { notAfter: "dot" }), "root"] },
  ],
  [/\{/, "punctuation", { until: /\}/, mark: "brace", scope: "", push: "root" }],
  [/\(/, "punctuation", { after: "condition", until: /\)/, scope: "", push: "unclosed" }],
  [/\(/, "punctuation", { after: "switch", until: /\)/, mark: "switch", scope: "", push: "unclosed" }],
  [/\(/, "punctuation", { push: [[/\)/, "punctuation", { pop: true, mark: "value" }], typedParameter, "unclosed"] }],
  [/\[/, "punctuation", { mark: "bracket" }],
  [/[)\]]/, "punctuation", { mark: "value" }],
  [/[,;}]/, "punctuation"],
  [/\.\.\./, "operator", { mark: "punctuation" }],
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
      // This comes early, so that most dots cost no expression.
      [/\.|\?\./, "punctuation accessor", { before: /[^\d.]|$/, mark: "dot" }],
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
