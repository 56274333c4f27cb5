import type { Grammar, Rule, State } from "@tintline/core";
import { character, cNumber, symbols } from "../fragments/c-family";
import { blockComment, slashComment } from "../fragments/comments";
import { doubleQuoted } from "../fragments/literals";
import { boolean, call, memberCall, NAME } from "../fragments/names";

/** Within a line, only a type can follow a name or a closing bracket. The mark `type` says that one is due. */
const BEFORE_TYPE = "type plain value";

// A capital means that a name is exported, so types are told by their place alone.
const types: State = [
  [NAME, "class-name namespace", { after: BEFORE_TYPE, before: /\./, mark: "type" }],
  [NAME, "class-name namespace", { before: /\.\w+\{/, mark: "type" }],
  // Names that share a type, as in `(x, y int)`.
  [{ word: /(?<=[([]|, )\D/ }, "", { after: "type", before: /(?:, \w+){1,9} [\w*[]/ }],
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

const go: Grammar = {
  name: "go",
  aliases: ["golang"],
  states: {
    root: [
      slashComment,
      blockComment,
      doubleQuoted,
      character,
      [/`/, "string", { until: /`/ }],
      ["chan map", "keyword", { mark: "type" }],
      ["type", "keyword", { mark: "declaration" }],
      ["interface struct", "keyword", { mark: "members" }],
      ["package", "keyword", { mark: "package" }],
      ["func", "keyword", { mark: "function-keyword" }],
      ["break case const continue default defer else fallthrough for go goto if import iota nil range return select switch var", "keyword"],
      boolean,
      memberCall,
      [
        "any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint uint8 uint16 uint32 uint64 uintptr",
        "builtin",
        { notAfter: "dot" },
      ],
      [NAME, "namespace", { after: "package" }],
      [NAME, "class-name", { after: "declaration", mark: "type" }],
      [NAME, "function", { after: "function-keyword", mark: "type" }],
      call,
      ...types,
      [NAME, "property-access", { after: "dot" }],
      [NAME, "property", { before: /: /, after: "list punctuation" }],
      [/\{/, "punctuation", { after: "members", until: /\}/, scope: "", mark: "punctuation", push: [embedded, "root"] }],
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
