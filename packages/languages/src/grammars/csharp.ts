import type { Grammar, Rule, State } from "@tintline/core";
import { BEFORE_NAME, character, declaredType, genericCall, lineComments, symbols, TYPE_ARGUMENTS } from "../fragments/c-family";
import { blockComment, slashComment } from "../fragments/comments";
import { escape, number } from "../fragments/literals";
import { boolean, CAPITALISED, className, constant, NAME } from "../fragments/names";

/** Code between braces in a string. A colon outside brackets begins its format. */
const hole = (open: RegExp, close: RegExp): Rule => [
  open,
  "interpolation-punctuation punctuation",
  { scope: "interpolation", until: close, push: [[/(?<!:)(:)(?!:)([^"{}]*)/, ["punctuation", "string"]], "brackets"] },
];

const singleHole = hole(/\{/, /\}/);
const doubledBrace: Rule = [/\{\{|\}\}/, "escape"];
const doubledQuote: Rule = [/""/, "escape"];
const RAW = { until: /"{3,}/, remember: 1, recall: "asLong" } as const;

const strings: State = [
  [/\${2,9}("{3,})/, "string", { ...RAW, push: [hole(/\{\{(?!\{)/, /\}\}/)] }],
  [/\$("{3,})/, "string", { ...RAW, push: [singleHole] }],
  [/("{3,})/, "string", RAW],
  [/(?:\$@|@\$)"/, "string", { until: /"(?!")/, push: [doubledQuote, doubledBrace, singleHole] }],
  [/@"/, "string", { until: /"(?!")/, push: [doubledQuote] }],
  [/\$"/, "string", { until: /"|$/, push: [escape, doubledBrace, singleHole] }],
  [/"/, "string", { until: /"(?:u8)?|$/, push: [escape] }],
  character,
];

const directives: State = [
  [/(?<=^\s*)#\s*(?:define|elif|else|endif|if|line|nullable|pragma|undef)\b/, "keyword", { scope: "macro", until: /$/, push: "root" }],
  // The others are followed by prose, in which an apostrophe opens nothing.
  [/(?<=^\s*)#\s*\w*/, "keyword", { scope: "macro", until: /$/, push: [slashComment] }],
];

const keywords: State = [
  ["as class enum interface is new struct", "keyword", { mark: "declaration" }],
  ["namespace using", "keyword", { mark: "package" }],
  ["bool byte char decimal double float int long object sbyte short string uint ulong ushort void", "keyword", { mark: "primitive" }],
  [
    "abstract base break case catch checked const continue default delegate do else event explicit extern finally fixed for foreach goto if implicit in lock null operator out override params public ref return sealed sizeof stackalloc static switch this throw try typeof unchecked unsafe virtual volatile while",
    "keyword",
  ],
  boolean,
];

const contextualKeywords: State = [
  ["record", "keyword", { before: BEFORE_NAME, mark: "declaration" }],
  [
    "alias allows and async await by dynamic equals file from global group into join let nint not nuint on or orderby partial required scoped select var when where yield",
    "keyword",
    { before: BEFORE_NAME },
  ],
  ["async await nameof var", "keyword", { before: /\(/ }],
  ["and not or select when where", "keyword", { before: /(?<= )[!([{]/, notAfter: "primitive list" }],
  ["and or", "keyword", { after: "number char", before: /[<>]/ }],
  ["global", "keyword", { before: /::/ }],
  ["with", "keyword", { before: /\{|$/, after: "plain value class-name property-access keyword" }],
  ["ascending descending", "keyword", { after: "plain value property-access" }],
  ["notnull unmanaged", "keyword", { after: "operator" }],
  ["add get init remove set", "keyword", { before: /[;{]|=>|$/, after: "start punctuation value modifier" }],
];

/** What follows the type in a declaration: perhaps `?` or `[]`, then a name that is no infix word. */
const DECLARED_NAME =
  /(?<! )[?*] [\w@]|\??\[,{0,9}\]|(?!(?:and|as|ascending|by|descending|equals|in|into|is|on|or|orderby|select|switch|when|where|with)\b)[@A-Z_a-z]/;

// Methods and properties have capitals too, so a name's place decides.
const names: State = [
  [/[A-Z][\w.]{0,200}(?= *(?:[;{]|$))/, "namespace", { after: "package" }],
  // An attribute is named by its class.
  [/[A-Z][\w.]*/, "class-name decorator annotation function", { after: "attribute" }],
  declaredType,
  genericCall,
  [NAME, "class-name", { before: TYPE_ARGUMENTS }],
  [NAME, "class-name", { before: DECLARED_NAME }],
  [NAME, "property", { after: "list", before: /(?<! ):(?!:)/ }],
  constant,
  [CAPITALISED, "property", { after: "primitive class-name", before: /[),;]/ }],
  [CAPITALISED, "property", { before: /=(?!=)/ }],
  [CAPITALISED, "property", { before: /\{ *(?:[gs]et|init)\b/ }],
  className,
];

const csharp: Grammar = {
  name: "csharp",
  aliases: ["cs", "c#", "csx", "dotnet"],
  states: {
    root: [
      ...lineComments,
      blockComment,
      ...directives,
      ...strings,
      [/@\w+/],
      [NAME, "function", { ...genericCall[2], after: "dot" }],
      [CAPITALISED, "class-name", { after: "dot", before: DECLARED_NAME }],
      [NAME, "property-access", { after: "dot" }],
      // An accessor can have an access modifier of its own.
      ["internal private protected readonly", "keyword", { mark: "modifier" }],
      // An attribute's target, such as `assembly:` or `return:`.
      [/([a-z]+)(:)/, ["keyword", "punctuation"], { after: "attribute", mark: "attribute" }],
      ...keywords,
      ...contextualKeywords,
      // The name of a type that is made, with all that qualifies it.
      [/[A-Z][\w.]{0,200}/, "class-name", { after: "declaration" }],
      ...names,
      [/(?<=^\s*)\[/, "punctuation", { mark: "attribute", notAfter: "operator list" }],
      [/\[(?=[A-Z][^[\]]{0,200}\] ?[\w[])/, "punctuation", { mark: "attribute", after: "list" }],
      [/::/, "punctuation"],
      ...symbols,
      number,
    ],
    brackets: [[/[([{]/, "punctuation", { until: /[)\]}]/, scope: "", mark: "list", push: "brackets" }], "root"],
  },
};

export default csharp;
