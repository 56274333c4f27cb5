import type { Grammar, Rule, State } from "@tintline/core";
import { character, cNumber, declaredNames, declaredType, formatString, KEYWORD, reference, symbols, TYPE, typeSuffixes } from "./c-family";
import { blockComment, DOC_TEXT, docComment, docTags } from "./comments";
import { boolean, call, constant, NAME } from "./names";

/** The end of a line that no backslash continues. */
const LINE_END = /(?<!\\)$/;

const comments: State = [
  [/\/\/[!/]/, "comment doc-comment", { until: LINE_END, push: [[DOC_TEXT], ...docTags] }],
  [/\/\/.*/, "comment", { until: LINE_END }],
  docComment,
  blockComment,
];

/** A message is prose, in which an apostrophe opens nothing. */
const MESSAGE_DIRECTIVE = /# *(?:error|warning|pragma (?:mark|region))\b/;

/** Keywords that C has and C++ lacks. */
export const cKeywords: Rule = [
  "restrict typeof_unqual _Alignas _Alignof _Atomic _BitInt _Bool _Complex _Countof _Decimal32 _Decimal64 _Decimal128 _Generic _Noreturn _Static_assert _Thread_local",
  "keyword",
];

/** Only a type can stand right before another name. */
export const typeBeforeName: Rule = [NAME, "class-name", { before: /[A-Z_a-z]/, notAfter: "dot" }];

/** A product has blanks on both sides of its operator or on neither. */
const POINTER = /(?<= )[&*]{1,2}\w|(?<! )[&*]{1,2} |[&*]{1,2}[),>]/;

/** The semicolon after the name that a `typedef` declares, on its own line or after its closing brace. */
const TYPEDEF_END = /(?<=^(?:\} ?|typedef [^{]{0,80})\b\w+);/;

const ATTRIBUTE_CALL = /\[\[(?:assume|deprecated|nodiscard|\w{1,40}::\w{1,40})(?=\()/;

const STANDARD_TYPES =
  "int8_t int16_t int32_t int64_t intmax_t intptr_t mode_t off_t pid_t ptrdiff_t size_t ssize_t time_t uint8_t uint16_t uint32_t uint64_t uintmax_t uintptr_t wchar_t";

const rawString: Rule = [
  /(?:u8|[LUu])?R"([^\s"()]{0,16})\(/,
  "string quote",
  { scope: "string", mark: "string", until: /\)([^\s"()]{0,16})"/, remember: 1, recall: "same" },
];

/** What C, C++ and Objective-C share. A dialect gives its own keywords, and the rules for its other names. */
export const cStates = (dialectKeywords: State, dialectNames: State): Grammar["states"] => ({
  root: [
    ...comments,

    // Directives.
    [MESSAGE_DIRECTIVE, "keyword", { scope: "macro", until: LINE_END, push: [...comments, formatString] }],
    [
      /(?<=^\s*)#\s*\w*/,
      "keyword",
      {
        scope: "macro",
        until: LINE_END,
        mark: "directive",
        push: [
          [/<[^<>]*>/, "string", { after: "directive" }],
          [/(?<=__has_\w{1,20}\()<[^<>]*>/, "string"],
          ["defined __has_embed __has_include", "keyword"],
          [NAME, "constant definition", { after: "directive", before: /(?!(?<! )\()/, mark: "constant" }],
          "root",
        ],
      },
    ],

    rawString,
    ["L U u u8", "string prefix-letter", { before: /["']/, mark: "string" }],
    formatString,
    character,
    ...dialectKeywords,

    // Keywords.
    ["enum struct union", "keyword storage", { mark: "declaration" }],
    ["void char short int long float double bool signed unsigned auto", "keyword primitive", { mark: "primitive" }],
    ["if else for while do switch case default break continue return goto", "keyword control-flow", KEYWORD],
    ["const", "keyword modifier", { after: TYPE, before: /[&*]/, mark: "type" }],
    ["const constexpr extern inline register static thread_local volatile", "keyword modifier", KEYWORD],
    ["alignas alignof sizeof typeof", "keyword word-operator", KEYWORD],
    ["asm static_assert typedef __asm__ __attribute__", "keyword"],
    ["nullptr", "keyword null", KEYWORD],
    ["NULL", "constant null", { mark: "constant" }],
    boolean,

    [STANDARD_TYPES, "class-name builtin-name", { mark: "primitive" }],
    declaredType,
    call,
    ...dialectNames,
    [NAME, "property-access", { after: "dot" }],
    [NAME, "class-name", { before: POINTER }],
    // By convention, this suffix names a type.
    [{ word: /\w+_t\b/ }, "class-name", { before: /[)*;A-Z_a-z]/ }],
    [NAME, "class-name", { before: TYPEDEF_END, notAfter: "list keyword" }],
    ...declaredNames,
    constant,
    reference,
    [NAME, "receiver", { before: /\.(?!\.)|->|(?<! )\[(?!\])/, mark: "plain" }],
    ...typeSuffixes,
    [/[&*]/, "operator", { after: "primitive", mark: "type" }],
    [/\[\[[\w:]{1,40}\]\]/, "decorator annotation function"],
    [ATTRIBUTE_CALL, "decorator annotation function", { until: /\]\]|$/, scope: "", push: "root" }],
    [/->/, "operator accessor", { mark: "dot" }],
    [/::/, "punctuation accessor", { mark: "punctuation" }],
    [/#/, "operator"],
    ...symbols,
    cNumber,
  ],
});
