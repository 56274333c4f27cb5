import type { Grammar, State } from "@tintline/core";
import { cKeywords, cStates } from "../fragments/c";
import { NAME } from "../fragments/names";

/** The marks that end a receiver or an argument, after which a name is part of a selector. */
const VALUE = "value plain number string boolean constant class-name property-access char";

const keywords: State = [
  [/@(?=")/, "string"],
  [/@property ?(?=\()/, "keyword", { push: [[/\)|$/, "punctuation", { pop: true }], [NAME, "keyword", { notAfter: "operator" }], "root"] }],
  ["YES NO", "boolean"],
  [/@(?:class|implementation|interface|protocol)\b/, "keyword", { mark: "declaration" }],
  [/@[a-z]\w*/, "keyword"],
  [/@/, "operator"],
  [/^([+-] ?)(\()/, ["operator", "punctuation"], { push: [[/\)|$/, "punctuation", { pop: true, mark: "method" }], "root"] }],
  [NAME, "function", { after: "method" }],
  ["default", "keyword", { before: /:/ }],
  // What follows a cast with no blank is an argument.
  [{ word: /(?<!\))\D/ }, "function", { after: VALUE, before: /(?<! ):(?!:)|\]/ }],
  ["self super nil Nil", "keyword", { mark: "value" }],
  [
    "id in instancetype nonnull nullable _Nonnull _Nullable __autoreleasing __block __bridge __kindof __strong __unused __weak",
    "keyword",
    { notAfter: "dot" },
  ],
  ["BOOL IMP SEL", "builtin"],
  // Objective-C++. These are ordinary names in Objective-C.
  ["class namespace new template using", "keyword", { before: /[\w<]/, notAfter: "dot value" }],
  cKeywords,
];

const objectivec: Grammar = { name: "objectivec", aliases: ["objc", "objective-c", "obj-c", "m", "mm"], states: cStates(keywords, []) };

export default objectivec;
