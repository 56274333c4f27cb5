import type { Grammar } from "@tintline/core";
import {
  angleBrackets,
  annotation,
  BEFORE_NAME,
  character,
  cNumber,
  constructorCall,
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

/** Unlike `BEFORE_NAME`, this takes any expression, and names such as `in`. */
const BEFORE_OPERAND = /(?<= )(?!instanceof)[!+~-]?[\w"$'(]/;

const java: Grammar = {
  name: "java",
  wordCharacters: /[\w$]/,
  states: {
    root: [
      [/\/\/\/.*/, "comment doc-comment"],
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

      // Keywords.
      ["if else for while do switch case default break continue return throw try catch finally assert", "keyword control-flow", KEYWORD],
      [
        "public protected private abstract final static volatile native strictfp synchronized throws transient",
        "keyword modifier",
        KEYWORD,
      ],
      ["void char short int long float double boolean byte", "keyword primitive", { mark: "primitive" }],
      ["class enum interface", "keyword storage", { mark: "type-keyword" }],
      ["extends implements", "keyword modifier", { mark: "inheritance" }],
      ["instanceof new", "keyword word-operator", { mark: "declaration" }],
      ["super this", "keyword this", KEYWORD],
      ["null", "keyword null", KEYWORD],
      boolean,

      // Keywords that are ordinary names elsewhere.
      ["record", "keyword storage", { before: BEFORE_NAME, mark: "type-keyword" }],
      ["var", "keyword storage", { before: BEFORE_OPERAND, mark: "primitive" }],
      ["exports module open opens permits provides requires sealed to transitive uses with", "keyword", { before: BEFORE_NAME }],
      ["when yield", "keyword control-flow", { before: BEFORE_OPERAND, mark: "keyword" }],

      // Names.
      definedType,
      inheritedType,
      constructorCall,
      declaredType,
      call,
      [NAME, "property", { after: "list", before: /=(?!=)(?<=@\w{1,80}\([^()]{0,200})/ }],
      ...declaredNames,
      [CAPITALISED, "class-name", { before: /[a-z]/ }],
      [constant[0], "constant field", { after: "dot", mark: "constant" }],
      constant,
      [CAPITALISED, "class-name receiver", { before: /\.(?!\.|[A-Z][a-z])/, mark: "class-name" }],
      className,
      receiver,

      [/::/, "operator", { mark: "reference" }],
      ...angleBrackets,
      ...typeSuffixes,
      ...symbols,
      cNumber,
    ],
  },
};

export default java;
