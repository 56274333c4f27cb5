import type { Grammar, Rule, State } from "@tintline/core";
import { character, cNumber, declaredType, symbols } from "./c-family";
import { blockComment, docComment } from "./comments";
import { doubleQuoted } from "./literals";
import { boolean, call, className, constant, memberName, NAME } from "./names";

/** The end of a line that no backslash continues. */
const LINE_END = /(?<!\\)$/;

const comments: State = [[/\/\/.*/, "comment", { until: LINE_END }], docComment, blockComment];

const directives: State = [
  // A message is prose, in which an apostrophe opens nothing.
  [/# *(?:error|warning|pragma (?:mark|region))\b/, "keyword", { scope: "macro", until: LINE_END, push: [...comments, doubleQuoted] }],
  [
    /(?<=^\s*)#\s*\w*/,
    "keyword",
    {
      scope: "macro",
      until: LINE_END,
      mark: "directive",
      push: [
        [/<[^<>]*>/, "string", { after: "directive" }],
        ["defined", "keyword"],
        [NAME, "constant", { after: "directive", before: /(?!(?<! )\()/ }],
        "root",
      ],
    },
  ],
];

const keywords: State = [
  ["enum struct union", "keyword", { mark: "declaration" }],
  ["auto bool char double float int long short signed unsigned void", "keyword", { mark: "primitive" }],
  [
    "alignas alignof asm break case const constexpr continue default do else extern for goto if inline nullptr register return sizeof static static_assert switch thread_local typedef typeof volatile while __asm__ __attribute__",
    "keyword",
  ],
  boolean,
];

/** Keywords that C has and C++ lacks. */
export const cKeywords: Rule = [
  "restrict typeof_unqual _Alignas _Alignof _Atomic _BitInt _Bool _Complex _Generic _Noreturn _Static_assert _Thread_local",
  "keyword",
];

/** Only a type can stand right before another name. */
export const typeBeforeName: Rule = [NAME, "class-name", { before: /[A-Z_a-z]/, notAfter: "dot" }];

const types: State = [
  // A product has blanks on both sides of its operator or on neither.
  [NAME, "class-name", { before: /(?<= )[&*]{1,2}\w|(?<! )[&*]{1,2} |[&*]{1,2}[),>]/ }],
  [{ word: /\w+_t\b/ }, "class-name", { before: /[)*A-Z_a-z]/ }],
  [NAME, "class-name", { before: /(?<=^(?:\} ?|typedef .{0,80})\b\w+);/, notAfter: "list keyword" }],
];

/** What C, C++ and Objective-C share. A dialect gives its own keywords, and the rules for its other names. */
export const cStates = (dialectKeywords: State, dialectNames: State): Grammar["states"] => ({
  root: [
    ...comments,
    ...directives,
    [/(?:u8|[LUu])?R"([^\s"()]{0,16})\(/, "string", { until: /\)([^\s"()]{0,16})"/, remember: 1, recall: "same" }],
    ["L U u u8", "string", { before: /["']/ }],
    doubleQuoted,
    character,
    ...dialectKeywords,
    ...keywords,
    declaredType,
    call,
    ...dialectNames,
    memberName,
    ...types,
    constant,
    className,
    [/\[\[[\w:]{1,40}\]\]/, "decorator annotation function"],
    [/->/, "operator", { mark: "dot" }],
    [/::/, "punctuation"],
    [/#/, "operator"],
    ...symbols,
    cNumber,
  ],
});
