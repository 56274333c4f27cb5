import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { comments } from "./comments";
import { doubleQuoted, escape, number, singleQuoted } from "./literals";
import { boolean, className, constant, GENERIC_CALL, memberDot, memberName, NAME } from "./names";

/** The marks that end a value. After one, `/` divides and `<` compares. */
export const VALUE = "value plain number string boolean regex constant class-name builtin function property-access";

/** Where a name before a colon is no key: in a conditional, a `case`, or a declaration with a type. */
const NO_KEY = "operator keyword dot bracket";

/** A name follows, and it is no infix keyword. This is what makes a contextual keyword a keyword. */
const BEFORE_NAME = /(?!(?:in|of|as|instanceof)\b)[^\s!%&(-/:-@[-^`{-~]/;

/** What follows a name that is given a function. The bounds keep a failed look ahead short. */
const FUNCTION_VALUE =
  /\??[:=] ?(?:async\b|function\b|<\w{1,40}(?:>\(|,| ext)|\(\{$|(?:\([^()]{0,200}\)(?::[^;=]{1,80})?|[\w$]{1,40}) ?=>)/;

const popValue: RuleOptions = { pop: true, mark: "value" };

const keywords: State = [
  ["if while for with", "keyword", { mark: "condition" }],
  ["switch", "keyword", { mark: "switch" }],
  ["class extends implements new enum", "keyword", { mark: "declaration" }],
  ["function", "keyword", { mark: "function-keyword" }],
  ["this super null undefined", "keyword", { mark: "value" }],
  [
    "await break case catch const continue debugger default delete do else export finally import in instanceof let return throw try typeof var void yield",
    "keyword",
  ],
  boolean,
  ["NaN Infinity", "number"],
  ["as satisfies of is", "keyword", { after: `${VALUE} brace operator`, before: /[^%&),.:;=?\]|}]/ }],
  ["from", "keyword", { before: /["']/ }],
  ["type interface", "keyword", { before: BEFORE_NAME, mark: "declaration" }],
  ["type async static global", "keyword", { before: /\{|\* ?(?:from|as|\w+\()/, notAfter: VALUE }],
  ["async", "keyword", { before: /[(<]/ }],
  [
    "abstract accessor async declare get override private protected public readonly set static",
    "keyword",
    { before: /\[[^\d"']|[\w#$]/, mark: "modifier" },
  ],
  ["asserts infer keyof module namespace out unique using", "keyword", { before: BEFORE_NAME }],
];

const names: State = [
  [NAME, "function", { before: RegExp(`[(\`]|\\?\\.?\\(|${GENERIC_CALL}`) }],
  [NAME, "function", { after: "function-keyword" }],
  [NAME, "function", { before: FUNCTION_VALUE, notAfter: "operator declaration" }],
  [NAME, "class-name", { after: "declaration", before: /(?!\.)/ }],
  constant,
  className,
];

const keys: State = [
  [NAME, "function", { before: FUNCTION_VALUE, notAfter: `${NO_KEY} declaration` }],
  [NAME, "property", { before: /:|\?:/, notAfter: NO_KEY }],
  // A member of a type whose members end in no semicolon.
  [{ word: /(?<=^\s*)\w+\??:/ }, "property", { before: /[:?]/ }],
];

const template: State = [
  [/`/, "string", popValue],
  [/\$\{/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\}/, push: "root" }],
  [escape[0], "string escape"],
  [/[^$\\`]+|./, "string"],
];

const escaped: Rule = [/\\./];

const literals: State = [
  number,
  doubleQuoted,
  singleQuoted,
  [/`/, "string", { scope: "template-string", push: template }],
  // A brace may end a block or a value. After one, a blank on both sides means division.
  [/(?<!<|\} (?=\/ ))\//, "regex", { notAfter: VALUE, until: /\/\w*|$/, push: [escaped, [/\[/, "", { until: /\]|$/, push: [escaped] }]] }],
];

const symbols: State = [
  [
    /\{/,
    "punctuation",
    { after: "switch", until: /\}/, mark: "brace", scope: "", push: [["default", "keyword", { notAfter: "dot" }], "root"] },
  ],
  [/\{/, "punctuation", { until: /\}/, mark: "brace", scope: "", push: "root" }],
  [/\(/, "punctuation", { after: "condition", until: /\)/, scope: "", push: "unclosed" }],
  [/\(/, "punctuation", { after: "switch", until: /\)/, mark: "switch", scope: "", push: "unclosed" }],
  [/\(/, "punctuation", { push: [[/\)/, "punctuation", popValue], "unclosed"] }],
  [/\[/, "punctuation", { mark: "bracket" }],
  [/[)\]]/, "punctuation", { mark: "value" }],
  [/[,;}]/, "punctuation"],
  [/\.\.\./, "operator"],
  [/\??\.(?!\d)/, "punctuation", { mark: "dot" }],
  [/(?<=\S)(?:\+\+|--|!(?!=))/, "operator", { after: VALUE, mark: "value" }],
  [/\*/, "operator", { after: "function-keyword", mark: "function-keyword" }],
  [/[!%&*+/:=>?^|~-]|<<?/, "operator"],
  [/@[\w$.]*/, "decorator annotation function"],
];

export const primitiveTypes: Rule = [
  "any bigint boolean never number object string symbol unknown",
  "builtin",
  { before: /(?![(.:])/, notAfter: "dot" },
];

/**
 * What JavaScript, TypeScript and their JSX forms share; `dialect` holds the rules that differ.
 * All of them know TypeScript's contextual keywords, which no JavaScript uses that way and Flow also has.
 */
export const ecmascript = (dialect: State, states?: Record<string, State>): Pick<Grammar, "states" | "wordCharacters"> => ({
  wordCharacters: /[\w#$]/,
  states: {
    root: [[/^#!.*/, "comment", { after: "start" }], ...keys, "expression"],
    // A brace closes the parentheses that were left open within it.
    unclosed: [[/(?=\})/, "", { pop: true }], "expression"],
    expression: [
      ...comments,
      memberDot,
      [NAME, "function", { after: "dot", before: RegExp(`\\(|\\?\\.\\(|${GENERIC_CALL}|= ?(?:async|function)\\b`) }],
      memberName,
      ...dialect,
      ...keywords,
      ...literals,
      ...names,
      ...symbols,
    ],
    ...states,
  },
});
