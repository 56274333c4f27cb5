import type { Grammar, Rule, State } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape, number } from "../fragments/literals";
import { call, className, constant, memberCall, memberName, NAME } from "../fragments/names";

/** `match`, `case` and `type` are keywords only where they begin a statement of their own kind. */
const SOFT_KEYWORD = /(?:match|case|type)(?<=^[\s.>]*\w+)(?: (?!(?:i[fns]|and|f?or)\b|[*@^-]+[ =])[^\s!%&)+,./:<=>|]|[([].*:$)/;

/** The strings that follow a prefix which left the mark `after`. */
const strings = (content: State, after?: string): State => [
  [/"""/, "string", { after, until: /"""/, push: content }],
  [/"/, "string", { after, until: /"|(?<!\\)$/, push: content }],
  [/'''/, "string", { after, until: /'''/, push: content }],
  [/'/, "string", { after, until: /'|(?<!\\)$/, push: content }],
];

const prefix = (word: RegExp, mark: string): Rule => [{ word }, "string", { before: /["']/, mark }];
const text: Rule = [/[^"'\\{}]+/];
const namedEscape: Rule = [/\\N\{[\w -]+\}/, "escape"];
const rawEscape: Rule = [/\\["'\\]/];
const field: Rule = [/\{/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\}/, push: "field" }];
const fields: State = [[/\{\{|\}\}/, "escape"], [/\\(?=[{}])/], field];
const bracketed: Rule = [/[([{]/, "punctuation", { until: /[)\]}]/, scope: "", push: "bracketed" }];

const python: Grammar = {
  name: "python",
  aliases: ["py", "py3", "python3", "pyi", "pyw", "pycon"],
  states: {
    root: [
      hashComment,
      memberCall,
      memberName,
      ["def", "keyword", { mark: "function-keyword" }],
      ["class", "keyword", { mark: "declaration" }],
      [
        "None and as assert async await break continue del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield",
        "keyword",
      ],
      [{ word: SOFT_KEYWORD }, "keyword"],
      ["True False", "boolean"],
      prefix(/[bu]["']/i, "string"),
      prefix(/(?:br|rb?)["']/i, "raw"),
      prefix(/[ft]["']/i, "format"),
      prefix(/(?:[ft]r|r[ft])["']/i, "raw-format"),
      ...strings([text, rawEscape], "raw"),
      ...strings([text, ...fields, namedEscape, escape], "format"),
      ...strings([text, ...fields, rawEscape], "raw-format"),
      // Most strings are simple enough to take in one step.
      [/"(?!"")[^"\\]*"|'(?!'')[^'\\]*'/, "string"],
      ...strings([text, namedEscape, escape]),
      [/\.(?![\s\d.])(?<!\.\.)/, "punctuation", { mark: "dot" }],
      number,
      [NAME, "function", { after: "function-keyword" }],
      [NAME, "class-name", { after: "declaration" }],
      [NAME, "property", { after: "argument", before: /(?<! )=(?![=}])/ }],
      ["bool bytes complex dict float frozenset int list object set str tuple", "builtin"],
      constant,
      className,
      call,
      [/[(,]/, "punctuation", { mark: "argument" }],
      [/@(?<=^[\s.>]*@)[^\s#(]+/, "decorator annotation function"],
      [/[!%&*+/<=>@^|~-]|:=/, "operator"],
      [/[).:;[\]{}]/, "punctuation"],
    ],
    field: [
      [/![ars]\b/, "keyword"],
      [/:/, "punctuation", { push: [[/(?=\})|$/, "", { pop: true }], field, [/[^{}]+/, "string"]] }],
      // A quote that nothing closes is the end of the string, so the field was left unfinished.
      [/(?=["'][^"']*$)/, "", { pop: true }],
      "bracketed",
    ],
    bracketed: [bracketed, "root"],
  },
};

export default python;
