import type { Grammar } from "@tintline/core";
import { annotation, BEFORE_NAME, character, cNumber, declaredType, packagePath, symbols } from "../fragments/c-family";
import { comments } from "../fragments/comments";
import { doubleQuoted, escape } from "../fragments/literals";
import { boolean, call, CAPITALISED, className, constant, memberCall, memberName, NAME } from "../fragments/names";

const java: Grammar = {
  name: "java",
  wordCharacters: /[\w$]/,
  states: {
    root: [
      ...comments,
      [/"""/, "string", { until: /"""/, push: [escape] }],
      doubleQuoted,
      character,
      [/@interface\b|non-sealed\b/, "keyword"],
      annotation,
      ["import package", "keyword", { mark: "package" }],
      ["module static", "keyword", { after: "package", mark: "package" }],
      packagePath,
      ["class new super this", "keyword", { after: "dot reference" }],
      [NAME, "function", { after: "reference" }],
      memberCall,
      memberName,
      [
        "abstract assert boolean break byte case catch char continue default do double else final finally float for if instanceof int long native null private protected public return short static strictfp super switch synchronized this throw throws transient try void volatile while",
        "keyword",
      ],
      ["class enum extends implements interface new", "keyword", { mark: "declaration" }],
      ["record", "keyword", { before: BEFORE_NAME, mark: "declaration" }],
      ["exports module open opens permits provides requires sealed to transitive uses var with", "keyword", { before: BEFORE_NAME }],
      ["when yield", "keyword", { before: /(?<= )(?!instanceof)[!+~-]?[\w"'(]/ }],
      boolean,
      declaredType,
      call,
      [CAPITALISED, "class-name", { before: /[a-z]/ }],
      constant,
      className,
      [/::/, "operator", { mark: "reference" }],
      ...symbols,
      cNumber,
    ],
  },
};

export default java;
