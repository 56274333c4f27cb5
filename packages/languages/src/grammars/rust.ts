import type { Grammar, Rule, State } from "@tintline/core";
import {
  angleBrackets,
  BEFORE_NAME,
  character,
  constructorCall,
  declaredFunction,
  declaredType,
  KEYWORD,
  lineComments,
  nestedComments,
  shebang,
  symbols,
  tupleIndex,
} from "../fragments/c-family";
import { escape, number, quoted } from "../fragments/literals";
import { boolean, CAPITALISED, className, constant, memberName, NAME } from "../fragments/names";

/** A lifetime or a label has no closing quote. */
const LIFETIME = /'(?:r#)?[\p{L}_][\p{L}\w]*(?![\p{L}\w'])/u;

/** What `format!` fills in, such as `{}`, `{0:>8}` and `{name:?}`. */
const formatArgument: Rule = [/\{\w{0,40}(?::[^\s"{}]{0,20})?\}/, "placeholder"];

/** A bare word in an attribute is no variable. */
const attribute: State = [[{ word: /[a-z]/ }, "option", { after: "list", before: /[),=]/, mark: "plain" }], "root"];

const usePath: State = [
  [/(?=;)|^(?=[^\s}])/, "", { pop: true }],
  [{ word: /(?!(?:as|crate|self|super)\b)[a-z]/ }, "imported", { before: /[^:]|$/ }],
  "root",
];

const rust: Grammar = {
  name: "rust",
  aliases: ["rs"],
  states: {
    root: [
      ...lineComments,
      "comment",

      // Strings.
      ["b br c cr r", "string prefix-letter", { before: /(?<! )(?:'|#{0,255}")/, mark: "prefix" }],
      [/(?<=r)(#*)"/, "string quote", { after: "prefix", scope: "string", mark: "string", until: /"(#*)/, remember: 1, recall: "asLong" }],
      quoted(/"/, /"/, [escape, formatArgument, [/\{\{|[^"\\{]+/]]),
      [LIFETIME, "symbol"],
      character,

      [/#!?\[[\w:]*/, "decorator annotation function", { until: /\]/, scope: "", push: attribute }],
      shebang,
      [/\$\w+/, "variable"],
      // A raw name, which may be spelled like a keyword.
      [/r#\w+/],

      // Keywords.
      ["enum struct trait type", "keyword storage", { mark: "declaration" }],
      ["const extern let", "keyword storage", KEYWORD],
      ["mod", "keyword storage", { mark: "package" }],
      ["fn", "keyword", { mark: "function-keyword" }],
      ["as async impl in move ref unsafe where", "keyword"],
      ["if else for while loop match break continue return await yield", "keyword control-flow", KEYWORD],
      ["use", "keyword module", { before: /[^<]/, mark: "keyword", push: usePath }],
      ["crate use", "keyword module", KEYWORD],
      ["dyn mut pub static", "keyword modifier", KEYWORD],
      ["self Self super", "keyword this", KEYWORD],
      ["auto default raw safe union", "keyword", { before: BEFORE_NAME, notAfter: "dot" }],
      boolean,

      // Names.
      declaredFunction,
      ["macro_rules", "macro function", { mark: "macro-keyword" }],
      [CAPITALISED, "class-name", { after: "declaration" }],
      constant,
      ["Err None Ok Some", "class-name builtin-name", { mark: "class-name" }],
      constructorCall,
      className,
      [NAME, "macro function", { before: /!(?!=)/ }],
      [NAME, "function", { before: /\(|::<[^();]{0,80}>\(/ }],
      memberName,
      ["bool char f16 f32 f64 f128 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize", "builtin"],
      [NAME, "namespace", { before: /::/ }],
      [NAME, "namespace definition", { after: "package", mark: "namespace" }],
      declaredType,

      [/::/, "punctuation accessor", { mark: "punctuation" }],
      [/!/, "macro function", { after: "function" }],
      [/!/, "macro function", { after: "macro-keyword", mark: "function-keyword" }],
      [/->/, "operator", { mark: "declaration" }],
      [/@/, "operator"],
      ...angleBrackets,
      ...symbols,
      tupleIndex,
      number,
    ],
    comment: nestedComments,
  },
};

export default rust;
