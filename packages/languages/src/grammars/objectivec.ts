import type { Grammar, State } from "@tintline/core";
import { cKeywords, cStates } from "../fragments/c";
import { definedType, KEYWORD } from "../fragments/c-family";
import { CAPITALISED, NAME } from "../fragments/names";

/** The marks that end a receiver or an argument, after which a name is part of a selector. */
const VALUE = "value plain number string boolean constant class-name property-access char";

/** What follows the `-` or `+` of a method: labels and parameters, each type in parentheses. */
const signature: State = [
  [/(?=[;{])|^(?=\S)/, "", { pop: true }],
  [/\(/, "punctuation", { until: /\)|$/, scope: "", mark: "method", push: "root" }],
  [NAME, "function definition", { before: /:/, mark: "function" }],
  [{ word: /(?<=^[+-][^:]{1,80})/ }, "function definition", { after: "method", mark: "function" }],
  [NAME, "parameter", { after: "method", mark: "plain" }],
  "root",
];

const keywords: State = [
  [/@(?=")/, "string quote", { mark: "string" }],
  [/@property ?(?=\()/, "keyword", { push: [[/\)|$/, "punctuation", { pop: true }], [NAME, "keyword", { notAfter: "operator" }], "root"] }],
  ["YES NO", "boolean"],
  [/@(?:class|implementation|interface|protocol)\b/, "keyword storage", { mark: "type-keyword" }],
  definedType,
  // The colon after a part of a selector.
  [/:/, "operator key-mark", { after: "function", mark: "operator" }],
  [/@selector(?=\()/, "keyword storage", { push: [[/\)|$/, "punctuation", { pop: true }], [/[\w:]+/, "function method"], "root"] }],
  [CAPITALISED, "class-name inherited", { after: "operator", before: /(?<=^@interface \w+ ?: ?\w+)/, mark: "class-name" }],
  [{ word: /NS[A-Z]/ }, "function builtin-name", { before: /\(/, mark: "function" }],
  [/@(?:end|selector)\b/, "keyword storage", KEYWORD],
  [/@[a-z]\w*/, "keyword"],
  [/@/, "punctuation"],
  [/^[+-](?= ?\()/, "punctuation", { push: signature }],
  ["default", "keyword control-flow", { before: /:/, mark: "keyword" }],
  // What follows a cast with no blank is an argument.
  [{ word: /(?<!\))\D/ }, "function method", { after: VALUE, before: /(?<! ):(?!:)|\]/, mark: "function" }],
  ["self super", "keyword this", { mark: "value" }],
  ["nil Nil", "keyword null", { mark: "value" }],
  ["id instancetype", "keyword primitive", { notAfter: "dot", mark: "keyword" }],
  [
    "in nonnull nullable _Nonnull _Nullable __autoreleasing __block __bridge __kindof __strong __unused __weak",
    "keyword modifier",
    { notAfter: "dot", mark: "keyword" },
  ],
  ["BOOL IMP SEL", "builtin"],
  // Objective-C++. These are ordinary names in Objective-C.
  ["class namespace new template using", "keyword", { before: /[\w<]/, notAfter: "dot value" }],
  cKeywords,
];

const objectivec: Grammar = {
  name: "objectivec",
  aliases: ["objc", "objective-c", "obj-c", "objective-cpp", "m", "mm"],
  states: cStates(keywords, [
    // Apple reserves these prefixes for Foundation and Core Graphics.
    [{ word: /(?:CG|NS)[A-Z]+[a-z]|NSU[A-Z]+\b/ }, "class-name builtin-name", { notAfter: "dot", mark: "class-name" }],
  ]),
};

export default objectivec;
