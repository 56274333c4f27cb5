import type { Grammar, Rule, State } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape, number, quoted } from "../fragments/literals";
import { call, className, memberCall, memberName, NAME } from "../fragments/names";

/** `match`, `case` and `type` are keywords only where they begin a statement of their own kind. */
const SOFT_KEYWORD = /(?:match|case|type)(?<=^[\s.>]*\w+)(?: (?!(?:i[fns]|and|f?or)\b|[*@^-]+[ =])[^\s!%&)+,./:<=>|]|[([].*:$)/;
/** Sees the `for` before the `in` of a loop. */
const AFTER_LOOP_NAMES = /(?<=for [\w (),]{1,60})/;
const DOCSTRING_QUOTES = /(?:"""|''')(?<=^\s*r?...)/;

const text: Rule = [/[^"'\\{}]+/];
const namedEscape: Rule = [/\\N\{[\w -]+\}/, "escape"];
const rawEscape: Rule = [/\\["'\\]/];
const field = (opener: RegExp, until: RegExp): Rule => [
  opener,
  "interpolation-punctuation punctuation",
  { scope: "interpolation", until, push: "field" },
];
/** A field that spans lines has its brace at a line's end. Any other was left unfinished. */
const inlineField = field(/\{/, /\}|$/);
const fields: State = [[/\{\{|\}\}/, "escape"], [/\\(?=[{}])/], field(/\{$/, /\}/), inlineField];

const prefix = (word: RegExp, mark: string): Rule => [{ word }, "string prefix-letter", { before: /["']/, mark }];

/** The strings that follow a prefix which left the mark `after`. */
const strings = (push: State, after?: string, scope = "string"): State =>
  [quoted(/"""/, /"""/, push), quoted(/"/, /"|(?<!\\)$/, push), quoted(/'''/, /'''/, push), quoted(/'/, /'|(?<!\\)$/, push)].map(
    ([opener, , options]) => [opener, "quote", { ...options, after, scope }],
  );

/** Triple quotes that begin a statement. Raw or not, they hold prose, so escapes get no colour. */
const docstring: Rule = [
  DOCSTRING_QUOTES,
  "quote",
  {
    notAfter: "argument operator",
    name: "string",
    mark: "string",
    scope: "string docstring",
    until: /"""|'''/,
    remember: 0,
    recall: "same",
    push: [text, rawEscape],
  },
];

/** No bracket can hold these statements, so one that is still open was never closed. */
const newStatement: Rule = [/^(?=\s*(?:class|def|import|return) )/, "", { pop: true }];

const python: Grammar = {
  name: "python",
  aliases: ["py", "py3", "python3", "pyi", "pyw", "pycon"],
  states: {
    root: [
      hashComment,
      memberCall,
      memberName,
      ["def", "keyword storage", { mark: "function-keyword" }],
      ["class", "keyword storage", { mark: "declaration" }],
      ["lambda", "keyword storage", { mark: "keyword" }],
      [
        "assert await break continue del elif else except finally for if pass raise return try while with yield",
        "keyword control-flow",
        { mark: "keyword" },
      ],
      ["as from import", "keyword module", { mark: "keyword" }],
      ["in", "keyword control-flow", { before: AFTER_LOOP_NAMES, mark: "keyword" }],
      ["and in is not or", "keyword word-operator", { mark: "keyword" }],
      ["async global nonlocal", "keyword modifier", { mark: "keyword" }],
      ["None", "keyword null", { mark: "keyword" }],
      [{ word: SOFT_KEYWORD }, "keyword", { before: /[^),.:=]/ }],
      ["True False", "boolean"],
      prefix(/[bu]["']/i, "string"),
      prefix(/(?:br|rb?)["']/i, "raw"),
      prefix(/[ft]["']/i, "format"),
      prefix(/(?:[ft]r|r[ft])["']/i, "raw-format"),
      docstring,
      ...strings([text, rawEscape], "raw", "string raw"),
      ...strings([text, ...fields, namedEscape, escape], "format"),
      ...strings([text, ...fields, rawEscape], "raw-format"),
      ...strings([text, namedEscape, escape]),
      // The commonest dot needs no expression.
      [/\./, "punctuation", { notAfter: "keyword punctuation", before: /[A-Z_a-z]/, mark: "dot" }],
      [/\.(?![\s\d.])(?<!\.\.)/, "punctuation", { mark: "dot" }],
      number,
      [NAME, "function definition", { after: "function-keyword" }],
      [NAME, "class-name definition", { after: "declaration", mark: "class" }],
      [NAME, "property", { after: "argument", before: /(?<! )=(?![=}])/ }],
      ["cls self", "this", { mark: "plain" }],
      ["bool bytes complex dict float frozenset int list object set str tuple", "builtin"],
      ["isinstance len open print range super type", "function builtin-name", { before: /\(/, mark: "function" }],
      [{ word: /_?[A-Z][\dA-Z_]{2,}\b/ }, "constant"],
      [{ word: /[A-Z]/ }, "class-name constructor", { before: /\(/, mark: "class-name" }],
      className,
      call,
      [/\(/, "punctuation", { after: "definition", mark: "argument", until: /\)/, scope: "", push: "parameters" }],
      [/\(/, "punctuation", { after: "class", mark: "argument", until: /\)/, scope: "", push: "bases" }],
      [/[(,]/, "punctuation", { mark: "argument" }],
      [/@(?<=^[\s.>]*@)[^\s#(]+/, "decorator annotation function"],
      [/[!%&*+/<=>@^|~-]/, "operator"],
      [/:/, "operator", { before: /=/ }],
      [/[).:;[\]{}]/, "punctuation"],
    ],
    parameters: [
      newStatement,
      ["cls self", "parameter this", { after: "argument" }],
      [NAME, "parameter", { after: "argument" }],
      [/\*/, "operator", { after: "argument", mark: "argument" }],
      "bracketed",
    ],
    bases: [newStatement, [NAME, "class-name inherited", { after: "argument dot", before: /[^=]|$/ }], "bracketed"],
    field: [
      [/![ars]\b/, "keyword"],
      [/:/, "punctuation", { push: [[/(?=\})|$/, "", { pop: true }], inlineField, [/[^{}]+/, "string"]] }],
      // A quote that nothing closes is the end of the string, so the field was left unfinished.
      [/(?=["'][^"']*$)/, "", { pop: true }],
      "bracketed",
    ],
    bracketed: [newStatement, [/[([{]/, "punctuation", { mark: "argument", until: /[)\]}]/, scope: "", push: "bracketed" }], "root"],
  },
};

export default python;
