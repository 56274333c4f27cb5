import type { Grammar, Rule, State } from "@tintline/core";
import { character, cNumber, formatString, KEYWORD, placeholder, symbols } from "../fragments/c-family";
import { blockComment, slashComment } from "../fragments/comments";
import { quoted } from "../fragments/literals";
import { boolean, call, memberCall, NAME } from "../fragments/names";

/** Within a line, only a type can follow a name or a closing bracket. The mark `type` says that one is due. */
const BEFORE_TYPE = "type plain value";

/** What follows a parameter: its type, perhaps after other names that share it, as in `(x, y int)`. */
const PARAMETER_TYPE = /(?:, \w+){1,9} [\w*[](?! )|(?<= )(?:[\w[]|\*(?! )|\.\.\.|<-c)/;

/** Outside a list of types, a name is a parameter only if its own type follows, and no `var` declares it. */
const OWN_TYPE = /(?<= )(?:[\w[]|\*(?! )|\.\.\.)(?<!var [\w ,]{1,40}.)/;

// A capital means that a name is exported, so types are told by their place alone.
const types: State = [
  [NAME, "class-name namespace", { after: BEFORE_TYPE, before: /\./, mark: "type" }],
  [NAME, "class-name namespace", { before: /\.\w+\{/, mark: "type" }],
  [{ word: /(?<=[([]|, )\D/ }, "parameter", { after: "type", before: PARAMETER_TYPE, mark: "plain" }],
  [NAME, "parameter", { after: "list", before: OWN_TYPE, mark: "plain" }],
  [NAME, "class-name", { after: BEFORE_TYPE, before: /(?!(?<= )[\w*[])/, mark: "type" }],
  [NAME, "class-name", { before: /(?<! )\{|(?:struct|interface) \{/ }],
  [/\./, "punctuation", { after: "type", mark: "type" }],
  [/(?<= |\[\])\*(?! )|\.\.\./, "operator", { after: BEFORE_TYPE, mark: "type" }],
  [/\*/, "operator", { after: "type", mark: "type" }],
  // Type arguments, results, and the type that is asserted or made.
  [/\[/, "punctuation", { after: "type", until: /\]/, scope: "", mark: "type", push: "types" }],
  [/(?<=\) |\.|\bnew|^func )\(/, "punctuation", { until: /\)/, scope: "", mark: "type", push: "types" }],
];

/** A line of a struct or an interface that holds a type alone. */
const embedded: Rule = [/^(\s*)(\*?)([\w.]+)(?=\s*(?:$|[/`]))/, ["", "operator", "class-name"]];

const importPath: Rule = quoted(/"/, /"|$/, [[/[^"]+/, "import-path"]]);

/** One path, or a list of them in parentheses. A keyword ends a list that was left open. */
const imports: State = [
  [/\(/, "punctuation", { pop: true, until: /\)|^(?=func|type|var)/, scope: "", push: [importPath, "root"] }],
  [/$/, "", { pop: true }],
  importPath,
  "root",
];

const keywords: State = [
  ["chan map", "keyword storage", { mark: "type" }],
  ["type", "keyword storage", { mark: "declaration" }],
  ["interface struct", "keyword storage", { mark: "members" }],
  ["func", "keyword storage", { mark: "function-keyword" }],
  ["const var", "keyword storage", KEYWORD],
  ["package", "keyword", { mark: "package" }],
  ["import", "keyword module", { push: imports, mark: "keyword" }],
  ["break case continue default defer else fallthrough for go goto if range return select switch", "keyword control-flow", KEYWORD],
  ["iota nil", "keyword null", KEYWORD],
  boolean,
];

const PREDECLARED_TYPES =
  "any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint uint8 uint16 uint32 uint64 uintptr";

const go: Grammar = {
  name: "go",
  aliases: ["golang"],
  states: {
    root: [
      slashComment,
      blockComment,
      formatString,
      character,
      quoted(/`/, /`/, [placeholder]),
      ...keywords,
      memberCall,
      [PREDECLARED_TYPES, "builtin", { notAfter: "dot" }],
      [NAME, "namespace", { after: "package" }],
      [NAME, "class-name definition", { after: "declaration", mark: "type" }],
      [NAME, "function definition", { after: "function-keyword", mark: "type" }],
      call,
      ...types,
      [NAME, "property-access", { after: "dot" }],
      [NAME, "property", { before: /: /, after: "list punctuation" }],
      [/\{/, "punctuation", { after: "members", until: /\}/, scope: "", mark: "punctuation", push: [embedded, "root"] }],
      [/:/, "operator key-mark", { before: /[^=]|$/, mark: "operator" }],
      ...symbols,
      cNumber,
      // Go ends a statement here, so the next name is no type.
      [/$/, "punctuation", { notAfter: "dot" }],
    ],
    types: [
      [/$/, "", { pop: true }],
      [/,/, "punctuation", { mark: "type" }],
      [/\(/, "punctuation", { until: /\)/, scope: "", mark: "type", push: "types" }],
      "root",
    ],
  },
};

export default go;
