import type { Grammar, State } from "@tintline/core";
import { cStates, typeBeforeName } from "../fragments/c";
import { genericCall, KEYWORD, TYPE_ARGUMENTS } from "../fragments/c-family";
import { NAME } from "../fragments/names";

const MACRO = { word: /[A-Z][\dA-Z]*_[\dA-Z_]+\b/ };

/** A contract follows a function's parameters. After the condition of a statement, `post(…)` is a call. */
const CONTRACT = /(?<!\b(?:else|for|if|return|while)\b.{0,200})(?:(?<=\S \w+)\(|\([^;]{0,200}$)/;

/** The rest of an alias or a list of base classes, in which each name is a type. */
const types: State = [[/(?=[;{])/, "", { pop: true }], [/::/, "punctuation accessor", { mark: "declaration" }], "root"];

const keywords: State = [
  // A macro that exports a class, or that qualifies a declaration.
  [MACRO, "constant", { after: "declaration", before: /(?!final\b)\w/, mark: "declaration" }],
  [MACRO, "constant", { before: /\w+(?:[&*:<]| \w)/ }],
  ["public protected private", "keyword modifier", { after: "operator list", before: /[\w:]{2}/, mark: "declaration", push: types }],
  [/=(?<=using \w+ =)/, "operator", { after: "class-name", mark: "declaration", push: types }],
  ["class concept typename", "keyword storage", { mark: "declaration" }],
  ["template", "keyword storage", KEYWORD],
  ["new", "keyword word-operator", { mark: "declaration" }],
  ["using", "keyword", { before: /\w+ ?=/, mark: "declaration" }],
  ["namespace", "keyword storage", { mark: "package" }],
  ["char8_t char16_t char32_t wchar_t", "keyword primitive", { mark: "primitive" }],
  ["throw try catch co_await co_return co_yield", "keyword control-flow", KEYWORD],
  ["public protected private virtual explicit friend mutable noexcept consteval constinit", "keyword modifier", KEYWORD],
  [
    "and or xor not and_eq or_eq xor_eq not_eq bitand bitor compl const_cast dynamic_cast reinterpret_cast static_cast decltype delete typeid",
    "keyword word-operator",
    KEYWORD,
  ],
  ["contract_assert export operator requires using", "keyword"],
  ["post pre", "keyword", { after: "value keyword", before: CONTRACT }],
  ["this", "keyword this", KEYWORD],
  ["final override", "keyword modifier", { after: "value keyword class-name", before: /[\w:;{]|= 0|$/, mark: "keyword" }],
  ["import module", "keyword module", { before: /(?<= )[\w"]|[:<]\w|(?<=^module);/, notAfter: "dot list", mark: "keyword" }],
  // The arrow before a return type has blanks around it.
  [/->(?= )/, "operator", { after: "value keyword", mark: "declaration" }],
];

const typeArguments: State = [
  [/>|(?=[;{])|$/, "operator bracket", { pop: true, mark: "type" }],
  [/,|::/, "punctuation", { mark: "declaration" }],
  ["const", "keyword modifier", { mark: "declaration" }],
  "root",
];

const names: State = [
  [/\w[\w:]*/, "namespace", { after: "package" }],
  [{ word: /[a-z]/ }, "namespace", { before: /::/ }],
  [NAME, "class-name receiver", { before: /::/, mark: "class-name" }],
  genericCall,
  [NAME, "function", { after: "dot", before: TYPE_ARGUMENTS }],
  [NAME, "class-name", { before: TYPE_ARGUMENTS }],
  [/(?<! |operator|<)<(?![<=])/, "operator bracket", { after: "class-name function keyword", mark: "declaration", push: typeArguments }],
  [{ word: /[a-z]/ }, "", { before: /(?:and|bitand|bitor|not_eq|or|xor)\b/, notAfter: "dot" }],
  typeBeforeName,
];

const cpp: Grammar = { name: "cpp", aliases: ["c++", "cc", "cxx", "h++", "hh", "hpp", "hxx"], states: cStates(keywords, names) };

export default cpp;
