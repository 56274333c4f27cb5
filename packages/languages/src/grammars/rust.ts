import type { Grammar } from "@tintline/core";
import { character, declaredFunction, declaredType, lineComments, nestedComments, symbols, tupleIndex } from "../fragments/c-family";
import { escape, number } from "../fragments/literals";
import { boolean, className, constant, memberName, NAME } from "../fragments/names";

const rust: Grammar = {
  name: "rust",
  aliases: ["rs"],
  states: {
    root: [
      ...lineComments,
      "comment",
      [/[bc]?r(#*)"/, "string", { until: /"(#*)/, remember: 1, recall: "asLong" }],
      ["b c", "string", { before: /["']/ }],
      [/"/, "string", { until: /"/, push: [escape] }],
      // A lifetime or a label has no closing quote.
      [/'[\p{L}_][\p{L}\w]*(?![\p{L}\w'])/u, "symbol"],
      character,
      [/#!?\[[\w:]*/, "decorator annotation function", { until: /\]/, scope: "", push: "root" }],
      [/#!.*/, "comment", { after: "start" }],
      [/\$\w+/, "variable"],
      [/r#\w+/],
      ["enum struct trait type", "keyword", { mark: "declaration" }],
      ["fn", "keyword", { mark: "function-keyword" }],
      [
        "as async await break const continue crate dyn else extern for if impl in let loop match mod move mut pub ref return self Self static super unsafe use where while yield",
        "keyword",
      ],
      ["auto default raw safe union", "keyword", { before: /(?!as\b|in\b|if\b|else\b)\w/, notAfter: "dot" }],
      boolean,
      declaredFunction,
      ["macro_rules", "macro function", { mark: "macro-keyword" }],
      constant,
      className,
      [NAME, "macro function", { before: /!(?!=)/ }],
      [NAME, "function", { before: /\(|::<[^();]{0,80}>\(/ }],
      memberName,
      ["bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize", "builtin"],
      [NAME, "namespace", { before: /::/ }],
      declaredType,
      [/::/, "punctuation"],
      [/!/, "macro function", { after: "function" }],
      [/!/, "macro function", { after: "macro-keyword", mark: "function-keyword" }],
      [/->/, "operator", { mark: "declaration" }],
      [/@/, "operator"],
      ...symbols,
      tupleIndex,
      number,
    ],
    comment: nestedComments,
  },
};

export default rust;
