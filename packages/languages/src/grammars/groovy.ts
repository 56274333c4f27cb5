import type { Grammar, State } from "@tintline/core";
import {
  annotation,
  BEFORE_NAME,
  definedType,
  inheritedType,
  keyColon,
  KEYWORD,
  packagePath,
  shebang,
  symbols,
} from "../fragments/c-family";
import { comments } from "../fragments/comments";
import { braces, interpolatedCode } from "../fragments/dollar-interpolation";
import { escape, number, quoted, singleQuoted } from "../fragments/literals";
import { boolean, call, className, constant, memberCall, memberName, NAME } from "../fragments/names";

/** The marks that end a value. After one, `/` divides. */
const VALUE = "value plain number string boolean regex constant class-name property-access";

/** A slashy string is taken for one only if it ends on its line, so that a path or a stray slash spoils nothing. */
const SLASHY_START = /\/(?=(?:\\.|[^/\\]){1,200}\/)/;

const interpolation: State = [interpolatedCode, [/\$[A-Z_a-z]\w*(?:\.[A-Z_a-z]\w*){0,20}/, "interpolation variable"]];

const strings: State = [
  quoted(/"""/, /"""/, [escape, ...interpolation]),
  quoted(/'''/, /'''/, [escape]),
  quoted(/"/, /"|(?<!\\)$/, [escape, ...interpolation]),
  singleQuoted,
  quoted(/\$\//, /\/\$/, [[/\$[$/]/, "escape"], ...interpolation]),
  [
    SLASHY_START,
    "regex quote",
    { notAfter: VALUE, scope: "regex", mark: "regex", until: /\/|$/, push: [[/\\./, "escape"], interpolatedCode] },
  ],
];

const keywords: State = [
  ["import package", "keyword module", { mark: "package" }],
  ["static", "keyword modifier", { after: "package", mark: "package" }],
  ["class enum interface", "keyword storage", { mark: "type-keyword" }],
  ["record trait", "keyword storage", { before: /[A-Z]/, mark: "type-keyword" }],
  ["extends implements", "keyword modifier", { mark: "inheritance" }],
  ["def", "keyword storage", { mark: "primitive" }],
  ["var", "keyword storage", { before: BEFORE_NAME, mark: "primitive" }],
  ["var", "keyword storage", { before: /\([\w ,]{1,200}\) =/, mark: "keyword" }],
  ["boolean byte char double float int long short void", "keyword primitive", { mark: "primitive" }],
  ["assert break case catch continue default do else finally for if return switch throw try while", "keyword control-flow", KEYWORD],
  ["abstract final native private protected public static strictfp synchronized throws transient volatile", "keyword modifier", KEYWORD],
  ["permits sealed", "keyword modifier", { before: BEFORE_NAME, mark: "keyword" }],
  ["as in instanceof new", "keyword word-operator", KEYWORD],
  ["super this", "keyword this", { mark: "value" }],
  ["null", "keyword null", { mark: "value" }],
  boolean,
];

/** A type and a name make a declaration only on one line, since a statement needs no semicolon. */
const DECLARED = { word: /(?<=\w )\D/ };

const names: State = [
  definedType,
  inheritedType,
  [DECLARED, "function definition", { after: "primitive class-name", before: /\(/, mark: "function" }],
  [DECLARED, "parameter", { after: "primitive class-name", before: /[),]/, mark: "plain" }],
  [DECLARED, "declared-variable", { after: "primitive class-name", mark: "plain" }],
  constant,
  className,
  call,
];

const groovy: Grammar = {
  name: "groovy",
  aliases: ["gradle", "gvy", "jenkinsfile"],
  states: {
    root: [
      ...comments,
      shebang,
      ...strings,
      annotation,
      memberCall,
      memberName,
      ["default", "keyword control-flow", { before: /:/, notAfter: "list", mark: "keyword" }],
      // Any other keyword can be a key.
      [NAME, "property", { before: /(?<! ):(?!:)/, notAfter: "keyword operator dot" }],
      ...keywords,
      ...packagePath,
      ...names,
      keyColon,
      ...symbols,
      number,
    ],
    braces,
  },
};

export default groovy;
