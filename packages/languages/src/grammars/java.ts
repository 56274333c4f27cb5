import type { Grammar, State } from "@tintline/core";
import {
  angleBrackets,
  annotation,
  BEFORE_NAME,
  character,
  cNumber,
  declaredNames,
  declaredType,
  definedType,
  inheritedType,
  KEYWORD,
  packagePath,
  receiver,
  symbols,
  typeSuffixes,
} from "../fragments/c-family";
import { comments } from "../fragments/comments";
import { doubleQuoted, escape, quoted } from "../fragments/literals";
import { boolean, call, CAPITALISED, className, constant, memberCall, memberName, NAME } from "../fragments/names";

const keywords: State = [
  ["assert break case catch continue default do else finally for if return switch throw try while", "keyword control-flow", KEYWORD],
  ["abstract final native private protected public static strictfp synchronized throws transient volatile", "keyword modifier", KEYWORD],
  ["boolean byte char double float int long short void", "keyword primitive", { mark: "primitive" }],
  ["class enum interface", "keyword storage", { mark: "type-keyword" }],
  ["extends implements", "keyword modifier", { mark: "inheritance" }],
  ["new", "keyword word-operator", { mark: "declaration" }],
  ["instanceof", "keyword word-operator", KEYWORD],
  ["super this", "keyword this", KEYWORD],
  ["null", "keyword null", KEYWORD],
  boolean,
];

const contextualKeywords: State = [
  ["record", "keyword storage", { before: BEFORE_NAME, mark: "type-keyword" }],
  ["var", "keyword storage", { before: /(?!instanceof)[\w$]/, mark: "primitive" }],
  ["exports module open opens permits provides requires sealed to transitive uses with", "keyword", { before: BEFORE_NAME }],
  ["when yield", "keyword control-flow", { before: /(?<= )(?!instanceof)[!+~-]?[\w"'(]/, mark: "keyword" }],
];

const names: State = [
  definedType,
  inheritedType,
  call,
  ...declaredNames,
  [CAPITALISED, "class-name", { before: /[a-z]/ }],
  [constant[0], "constant field", { after: "dot", mark: "constant" }],
  constant,
  [CAPITALISED, "class-name receiver", { before: /\.(?!\.|[A-Z][a-z])/, mark: "class-name" }],
  className,
  receiver,
];

const java: Grammar = {
  name: "java",
  wordCharacters: /[\w$]/,
  states: {
    root: [
      ...comments,
      quoted(/"""/, /"""/, [escape]),
      doubleQuoted,
      character,
      [/@interface\b|non-sealed\b/, "keyword"],
      annotation,
      ["import package", "keyword module", { mark: "package" }],
      ["module static", "keyword modifier", { after: "package", mark: "package" }],
      ...packagePath,
      ["class new super this", "keyword", { after: "dot reference" }],
      [NAME, "function", { after: "reference" }],
      memberCall,
      memberName,
      ...keywords,
      ...contextualKeywords,
      [CAPITALISED, "class-name constructor", { after: "declaration", before: /\(/, mark: "class-name" }],
      declaredType,
      ...names,
      [/::/, "operator", { mark: "reference" }],
      ...angleBrackets,
      ...typeSuffixes,
      ...symbols,
      cNumber,
    ],
  },
};

export default java;
