import type { Grammar, State } from "@tintline/core";
import {
  angleBrackets,
  annotation,
  BEFORE_NAME,
  genericCall,
  KEYWORD,
  lineComments,
  nestedComments,
  shebang,
  symbols,
} from "../fragments/c-family";
import { braces, interpolatedCode, interpolatedName } from "../fragments/dollar-interpolation";
import { escape, number, quoted } from "../fragments/literals";
import { boolean, memberName, NAME } from "../fragments/names";

/** Private names begin with `_`, and generated ones with `$`. */
const TYPE_NAME = { word: /[$_]{0,2}[A-Z]/ };

const text: State = [escape, interpolatedCode, interpolatedName];

const strings: State = [
  ["r", "string prefix-letter", { before: /["']/, mark: "raw" }],
  [/"""|'''/, "string quote", { after: "raw", scope: "string", mark: "string", until: /"""|'''/, remember: 0, recall: "same" }],
  [/(["'])(.*?)(\1|$)/, ["string quote", "string", "string quote"], { after: "raw", mark: "string" }],
  quoted(/"""/, /"""/, text),
  quoted(/'''/, /'''/, text),
  quoted(/"/, /"|$/, text),
  quoted(/'/, /'|$/, text),
];

const keywords: State = [
  [
    "assert await break case catch continue default do else finally for if in rethrow return switch throw try while yield",
    "keyword control-flow",
    KEYWORD,
  ],
  ["class enum extends implements with", "keyword storage", KEYWORD],
  ["const final", "keyword modifier", KEYWORD],
  ["var void", "keyword primitive", KEYWORD],
  ["is new", "keyword word-operator", KEYWORD],
  ["super this", "keyword this", { mark: "value" }],
  ["null", "keyword null", { mark: "value" }],
  boolean,
];

/** These are ordinary names elsewhere. */
const contextualKeywords: State = [
  ["export import library part", "keyword module", { before: /["']|(?<= )\w|(?<=^library);/, mark: "keyword" }],
  ["as deferred hide of show", "keyword module", { after: "string keyword", before: /[\w"']/, mark: "keyword" }],
  ["hide show", "keyword module", { after: "plain class-name", before: BEFORE_NAME, mark: "keyword" }],
  ["as", "keyword word-operator", { before: /(?<= )[\w(]/, mark: "keyword" }],
  ["async sync", "keyword control-flow", { before: /[*{]|=>|$/, mark: "keyword" }],
  ["on when", "keyword control-flow", { before: /(?<= )[\w!(]/, notAfter: "list", mark: "keyword" }],
  [
    "abstract base extension external factory get interface mixin sealed set typedef",
    "keyword storage",
    { before: BEFORE_NAME, mark: "keyword" },
  ],
  ["covariant late required static", "keyword modifier", { before: /(?<= )[\w$(]/, mark: "keyword" }],
  ["type", "keyword storage", { after: "keyword", before: /[A-Z]|const /, mark: "keyword" }],
  ["operator", "keyword storage", { before: /[%&*+/<>[^|~-]{1,3}=? ?\(|[[\]=]{2,3} ?\(/, mark: "keyword" }],
];

const dart: Grammar = {
  name: "dart",
  wordCharacters: /[\w$]/,
  states: {
    root: [
      ...lineComments,
      "comment",
      shebang,
      ...strings,
      annotation,
      [/#[A-Z_a-z][\w.]*/, "symbol"],
      [TYPE_NAME, "class-name"],
      [NAME, "function", { ...genericCall[2], after: "dot" }],
      memberName,
      ...keywords,
      ...contextualKeywords,
      ["bool double dynamic int num", "builtin"],
      genericCall,
      [NAME, "property", { after: "list", before: /(?<! ):/ }],
      // A cascade.
      [/\.\.(?!\.)/, "operator", { mark: "dot" }],
      ...angleBrackets,
      ...symbols,
      number,
    ],
    braces,
    comment: nestedComments,
  },
};

export default dart;
