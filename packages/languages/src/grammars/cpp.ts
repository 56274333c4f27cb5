import type { Grammar, State } from "@tintline/core";
import { cStates, typeBeforeName } from "../fragments/c";
import { genericCall, TYPE_ARGUMENTS } from "../fragments/c-family";
import { NAME } from "../fragments/names";

const keywords: State = [
  ["class concept new typename using", "keyword", { mark: "declaration" }],
  ["namespace", "keyword", { mark: "package" }],
  [
    "and and_eq bitand bitor catch char8_t char16_t char32_t co_await co_return co_yield compl const_cast consteval constinit decltype delete dynamic_cast explicit export friend mutable noexcept not not_eq operator or or_eq private protected public reinterpret_cast requires static_cast template this throw try typeid virtual wchar_t xor xor_eq",
    "keyword",
  ],
  ["final override", "keyword", { after: "value keyword", before: /[\w;{]|= 0|$/ }],
  ["final override", "keyword", { after: "class-name", before: /[:;{]|$/ }],
  ["import module", "keyword", { before: /(?<= )[\w"]|[:<]\w|(?<=^module);/, notAfter: "dot list" }],
  // The arrow before a return type has blanks around it.
  [/->(?= )/, "operator", { after: "value keyword", mark: "declaration" }],
];

const typeArguments: State = [
  [/>|(?=[;{])|$/, "operator", { pop: true }],
  [/,|::/, "punctuation", { mark: "declaration" }],
  ["const", "keyword", { mark: "declaration" }],
  "root",
];

const names: State = [
  [/\w[\w:]*/, "namespace", { after: "package" }],
  [{ word: /[a-z]/ }, "namespace", { before: /::/ }],
  genericCall,
  [NAME, "function", { after: "dot", before: TYPE_ARGUMENTS }],
  [NAME, "class-name", { before: TYPE_ARGUMENTS }],
  [/(?<! |operator|<)<(?![<=])/, "operator", { after: "class-name function keyword", mark: "declaration", push: typeArguments }],
  [{ word: /[a-z]/ }, "", { before: /(?:and|bitand|bitor|not_eq|or|xor)\b/, notAfter: "dot" }],
  typeBeforeName,
];

const cpp: Grammar = { name: "cpp", aliases: ["c++", "cc", "cxx", "h++", "hh", "hpp", "hxx"], states: cStates(keywords, names) };

export default cpp;
