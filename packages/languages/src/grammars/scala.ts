import type { Grammar, State } from "@tintline/core";
import {
  annotation,
  BEFORE_NAME,
  character,
  declaredFunction,
  definedType,
  inheritedType,
  KEYWORD,
  nestedComments,
  shebang,
  symbols,
} from "../fragments/c-family";
import { slashComment } from "../fragments/comments";
import { braces, interpolatedCode, interpolatedName } from "../fragments/dollar-interpolation";
import { escape, number, quoted } from "../fragments/literals";
import { boolean, call, className, memberCall, memberName, NAME } from "../fragments/names";

/** A soft modifier is an ordinary name, unless more of a declaration follows. */
const BEFORE_DECLARATION = /(?:case|class|def|final|given|if|implicit|inline|override|private|trait|type|va[lr])\b|(?<= )\w+:/;

const interpolation: State = [[/\$["$]/, "escape"], interpolatedCode, interpolatedName];

const strings: State = [
  [/"""/, "string quote", { after: "interpolator", scope: "string", mark: "string", until: /"""(?!")/, push: interpolation }],
  [/"/, "string quote", { after: "interpolator", scope: "string", mark: "string", until: /"|$/, push: [escape, ...interpolation] }],
  quoted(/"""/, /"""(?!")/),
  quoted(/"/, /"|$/, [escape]),
  [/'[A-Z_a-z]\w*(?![\w'])/, "symbol"],
  // A macro's quoted code or type.
  [/'(?=[[{](?!'))/, "operator"],
  character,
];

/** What follows `import`, `export` or `package`, to the end of the line. */
const path: State = [
  [/(?=;|\/[*/])|$/, "", { pop: true }],
  ["as given", "keyword module", KEYWORD],
  ["object", "keyword storage", { pop: true, mark: "type-keyword" }],
  className,
  [NAME, "namespace"],
  ...symbols,
];

const keywords: State = [
  ["export import package", "keyword module", { push: path, mark: "package" }],
  ["class enum object trait type", "keyword storage", { mark: "type-keyword" }],
  ["def", "keyword storage", { mark: "function-keyword" }],
  ["val", "keyword storage", { mark: "constant-keyword" }],
  ["var", "keyword storage", { mark: "variable-keyword" }],
  ["case", "keyword storage", { before: /(?:class|object)\b/, mark: "keyword" }],
  ["extends with", "keyword storage", { mark: "inheritance" }],
  ["forSome given new", "keyword storage", KEYWORD],
  ["case catch do else finally for if match return then throw try while yield", "keyword control-flow", KEYWORD],
  ["abstract final implicit lazy override private protected sealed", "keyword modifier", KEYWORD],
  ["infix inline into opaque open tracked transparent", "keyword modifier", { before: BEFORE_DECLARATION, mark: "keyword" }],
  ["as", "keyword", { after: "class-name value", before: BEFORE_NAME }],
  ["derives using", "keyword storage", { before: BEFORE_NAME, mark: "keyword" }],
  ["extension", "keyword storage", { before: /(?<=^\s*extension ?)[([]/, mark: "keyword" }],
  ["end", "keyword storage", { before: /(?<=^\s*end )\w+$/, mark: "keyword" }],
  ["super this", "keyword this", { mark: "value" }],
  ["null", "keyword null", { mark: "value" }],
  boolean,
];

const names: State = [
  definedType,
  declaredFunction,
  [NAME, "declared-constant", { after: "constant-keyword", before: /(?!\()/, mark: "plain" }],
  [NAME, "declared-variable", { after: "variable-keyword", mark: "plain" }],
  inheritedType,
  className,
  call,
  [NAME, "parameter", { before: /(?<! ): /, mark: "plain" }],
];

const scala: Grammar = {
  name: "scala",
  aliases: ["sbt", "sc"],
  states: {
    root: [
      slashComment,
      "comment",
      shebang,
      ...strings,
      [/`[^`]*`/],
      [/@(?=\W)/, "operator"],
      annotation,
      memberCall,
      memberName,
      ...keywords,
      // Any other name before a quote is an interpolator, such as `s` or `sql`.
      [NAME, "string prefix-letter", { before: /(?<! )"/, mark: "interpolator" }],
      ...names,
      [/[#\\]/, "operator"],
      [/:(?= )/, "operator type-mark", { notAfter: "operator", mark: "operator" }],
      ...symbols,
      number,
    ],
    braces,
    comment: nestedComments,
  },
};

export default scala;
