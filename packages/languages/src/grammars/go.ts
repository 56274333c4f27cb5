import type { Grammar, Rule } from "@tintline/core";
import { accessor, character, cNumber, formatString, KEYWORD, packageName, placeholder, symbols } from "../fragments/c-family";
import { blockComment, slashComment } from "../fragments/comments";
import { quoted } from "../fragments/literals";
import { boolean, call, NAME } from "../fragments/names";

/** Within a line, only a type can follow a name or a closing bracket. The mark `type` says that one is due. */
const BEFORE_TYPE = "type plain value";

/** Other names that share a parameter's type, as in `(x, y int)`. */
const SHARED_TYPE = /(?:, \w+){1,9} [\w*[]/;

/** A name is a parameter if its type follows, and no `var` declares it. */
const OWN_TYPE = /(?<= )(?:[\w[]|\*(?! )|\.\.\.)(?<!var [\w ,]{1,40}.)/;

/** A path stands alone on its line, or after `import` or a name. Any other string there has a comma after it. */
const importPath: Rule = [
  /"/,
  "string quote",
  {
    after: "package namespace plain punctuation",
    before: /[\w./-]+"(?:$| \/\/)/,
    scope: "string",
    mark: "string",
    until: /"/,
    push: [[/[^"]+/, "import-path"]],
  },
];

/** A line of a struct or an interface that holds a type alone. */
const embeddedType: Rule = [/^(\s*)(\*?)([\w.]+)(?=\s*(?:$|[/`]))/, ["", "operator", "class-name"]];

const go: Grammar = {
  name: "go",
  aliases: ["golang"],
  states: {
    root: [
      slashComment,
      blockComment,
      importPath,
      formatString,
      character,
      quoted(/`/, /`/, [placeholder, [/[^%`]+/]]),

      // Keywords.
      ["chan map", "keyword storage", { mark: "type" }],
      ["type", "keyword storage", { mark: "declaration" }],
      ["func", "keyword storage", { mark: "function-keyword" }],
      ["const", "keyword storage", { mark: "constant-keyword" }],
      ["var", "keyword storage", KEYWORD],
      ["interface struct", "keyword storage", { mark: "members" }],
      ["package", "keyword", { mark: "package" }],
      ["import", "keyword module", { mark: "package" }],
      ["if else for range select switch case default break continue return goto go defer fallthrough", "keyword control-flow", KEYWORD],
      ["iota nil", "keyword null", KEYWORD],
      boolean,

      [
        "any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint uint8 uint16 uint32 uint64 uintptr",
        "builtin",
        { notAfter: "dot" },
      ],
      packageName,
      [NAME, "declared-constant", { after: "constant-keyword", mark: "plain" }],
      [NAME, "class-name definition", { after: "declaration", mark: "type" }],
      [NAME, "function definition", { after: "function-keyword", mark: "type" }],
      ["new", "function", { before: /\(/, mark: "plain" }],
      call,

      // A capital means that a name is exported, so types are told by their place alone.
      [NAME, "class-name namespace", { after: BEFORE_TYPE, before: /\./, mark: "type" }],
      [NAME, "class-name namespace", { before: /\.\w+\{/, mark: "type" }],
      [{ word: /(?<=[([]|, )\D/ }, "parameter", { after: "type", before: SHARED_TYPE, mark: "plain" }],
      [NAME, "parameter", { after: "list type", before: OWN_TYPE, mark: "plain" }],
      [NAME, "class-name", { after: BEFORE_TYPE, before: /(?!(?<= )[\w*[])/, mark: "type" }],
      [NAME, "class-name", { before: /(?<! )\{|(?:struct|interface) \{/ }],
      [/\./, "punctuation", { after: "type", mark: "type" }],
      accessor,
      [/(?<= |\[\])\*(?! )|\.\.\./, "operator", { after: BEFORE_TYPE, mark: "type" }],
      [/\*/, "operator", { after: "type", mark: "type" }],
      // Type arguments, results, and the type that is asserted or made.
      [/\[/, "punctuation", { after: "type", until: /\]/, scope: "", mark: "type", push: "types" }],
      [/(?<=\) |\.|\bnew|^func )\(/, "punctuation", { notAfter: "function", until: /\)/, scope: "", mark: "type", push: "types" }],

      [NAME, "property-access", { after: "dot" }],
      [NAME, "property", { before: /: /, after: "list punctuation" }],
      [/\{/, "punctuation", { after: "members", until: /\}/, scope: "", mark: "punctuation", push: [embeddedType, "root"] }],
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
