import type { Grammar, Rule, State } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape, quoted } from "../fragments/literals";
import { call, NAME } from "../fragments/names";
import { CONTRACTION } from "../fragments/placeholders";

const NUMBER = /(?:0x[\da-f.]+(?:p[+-]?\d+)?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[il]?/i;
const ASSIGNS_FUNCTION = /(?:<<?-|=) *(?:function\b|\\\()/;

const BRACKET = "punctuation bracket";

const roxygen: State = [
  [/@(?:field|param|slot)\b/, "keyword doc-tag", { push: [[/[\w.,]+|$/, "doc-name", { pop: true }]] }],
  [/(?<![\w@])@\w+/, "keyword doc-tag"],
];

/** `r"(...)"`, closed by the same bracket, dashes and quote. */
const rawString = (opener: RegExp, until: RegExp): Rule => [opener, "string", { until, remember: 1, recall: "same" }];

const r: Grammar = {
  name: "r",
  aliases: ["rscript", "rprofile"],
  wordCharacters: /[\w.]/,
  states: {
    root: [
      [/#+'/, "comment doc-comment", { until: /$/, push: roxygen }],
      hashComment,
      rawString(/r"(-*)\(/i, /\)(-*)"/),
      rawString(/r"(-*)\[/i, /\](-*)"/),
      rawString(/r"(-*)\{/i, /\}(-*)"/),
      rawString(/r'(-*)[([{]/i, /[)\]}](-*)'/),
      [CONTRACTION],
      quoted(/"/, /"/, [escape, [/[^"\\]+/]]),
      quoted(/'/, /'/, [escape, [/[^'\\]+/]]),
      // Backticks make a name of any text.
      [/`[^`]*`/],
      [NUMBER, "number"],
      [NAME, "function", { after: "dot", before: /\(/ }],
      [NAME, "property-access", { after: "dot" }],
      ["function", "keyword storage", { mark: "function-keyword" }],
      [/\\/, "keyword storage", { before: /\(/, mark: "function-keyword" }],
      ["break else for if in next repeat while", "keyword control-flow"],
      ["NA NA_character_ NA_complex_ NA_integer_ NA_real_ NULL", "keyword null"],
      ["TRUE FALSE", "boolean"],
      ["Inf NaN", "number"],
      // Functions that read as keywords.
      ["library require return source stop switch try tryCatch warning", "function builtin-name", { before: /\(/ }],
      [NAME, "property", { after: "argument", before: /=(?!=)/ }],
      [NAME, "function definition", { before: ASSIGNS_FUNCTION }],
      [NAME, "namespace", { before: /::/ }],
      call,
      [/\(/, BRACKET, { after: "function-keyword", mark: "argument", push: "parameters" }],
      [/[$@]/, "operator", { mark: "dot" }],
      [/%[^\s%]*%|[!&*+/:<=>?^|~-]/, "operator"],
      [/[,;]/, "punctuation", { mark: "argument" }],
      [/\(/, BRACKET, { mark: "argument" }],
      [/[)[\]{}]/, BRACKET],
    ],
    parameters: [[NAME, "parameter", { after: "argument" }], "parenthesised"],
    parenthesised: [
      [/\)/, BRACKET, { pop: true }],
      [/\(/, BRACKET, { notAfter: "function-keyword", mark: "argument", push: "parenthesised" }],
      "root",
    ],
  },
};

export default r;
