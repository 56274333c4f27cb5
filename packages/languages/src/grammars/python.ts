import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape, number, quoted } from "../fragments/literals";
import { call, className, memberCall, memberName, NAME } from "../fragments/names";

const BUILTIN_FUNCTIONS =
  "abs aiter all anext any ascii bin breakpoint callable chr compile delattr dir divmod enumerate eval exec filter format getattr " +
  "globals hasattr hash help hex id input isinstance issubclass iter len locals map max memoryview min next oct open ord pow print range repr " +
  "reversed round setattr slice sorted sum super type vars zip";
const BUILTIN_EXCEPTIONS =
  "AssertionError AttributeError BaseException DeprecationWarning Exception ExceptionGroup FileNotFoundError ImportError IndexError " +
  "KeyError KeyboardInterrupt NotImplementedError OSError RuntimeError StopIteration SystemExit TimeoutError TypeError ValueError";

/** The word before this is the first of its line, past a session's prompt. */
const FIRST_WORD = /(?<=^[\s.>]*\w+)/;
/** An operator that only follows a value, as in `match in found` and `case *= 2`. */
const INFIX = /(?:and|for|if|in|is|or)\b|[*@^-]+[ =]|[!%&)+,./:<=>|]/;
/** A subject or a pattern: after a blank, or in brackets on a line that opens a block. */
const SUBJECT = RegExp(` (?!${INFIX.source})\\S|[([].*:$`);
/** `match`, `case` and `type` are keywords only where they begin a statement of their own kind. */
const SOFT_KEYWORD = RegExp(`(?:match|case|type)${FIRST_WORD.source}(?:${SUBJECT.source})`);
/** Sees the `for` before the `in` of a loop. */
const AFTER_LOOP_NAMES = /(?<=for [\w (),]{1,60})/;
const DOCSTRING_QUOTES = /(?:"""|''')(?<=^\s*r?...)/;

const SPECIAL_NAME = { word: /__[a-z]+__\b/ };

const PERCENT_PLACEHOLDER = /%(?:\(\w+\))?[\d#+.-]*[%defgiorsx]/;
const FORMAT_PLACEHOLDER = /\{[\w.]*(?:![ars])?(?::[^"'{}]*)?\}/;

const text: Rule = [/[^"%'\\{}]+/];
const placeholders: State = [
  [PERCENT_PLACEHOLDER, "placeholder"],
  [FORMAT_PLACEHOLDER, "placeholder"],
];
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

/** Triple quotes that begin a statement. */
const docstring = (push: State, condition: RuleOptions): Rule => [
  DOCSTRING_QUOTES,
  "quote",
  { ...condition, name: "string", mark: "string", scope: "string docstring", until: /"""|'''/, remember: 0, recall: "same", push },
];

/** No bracket can hold these statements, so one that is still open was never closed. */
const newStatement: Rule = [/^(?=\s*(?:class|def|import|return) )/, "", { pop: true }];

/** They stand between a name and its parentheses, so they hand on the mark that the name left. */
const typeParameters = (mark: string): Rule => [/\[/, "punctuation", { after: mark, mark, until: /\]/, scope: "", push: "bracketed" }];

const python: Grammar = {
  name: "python",
  aliases: ["py", "py3", "python3", "pyi", "pyw", "pycon"],
  states: {
    root: [
      hashComment,
      [SPECIAL_NAME, "function builtin-name", { after: "dot", before: /\(/, mark: "function" }],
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
      ["lazy", "keyword module", { before: /(?:from|import) /, mark: "keyword" }],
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
      docstring([text, rawEscape], { after: "raw" }),
      ...strings([text, rawEscape], "raw", "string raw"),
      ...strings([text, ...fields, escape], "format"),
      ...strings([text, ...fields, rawEscape], "raw-format"),
      docstring([text, escape], { notAfter: "argument operator" }),
      ...strings([text, escape, ...placeholders]),
      // The commonest dot needs no expression.
      [/\./, "punctuation", { notAfter: "keyword punctuation", before: /[A-Z_a-z]/, mark: "dot" }],
      [/\.(?![\s\d.])(?<!\.\.)/, "punctuation", { mark: "dot" }],
      number,
      [SPECIAL_NAME, "function definition builtin-name", { after: "function-keyword", mark: "definition" }],
      [NAME, "function definition", { after: "function-keyword" }],
      [NAME, "class-name definition", { after: "declaration", mark: "class" }],
      [NAME, "property", { after: "argument", before: /(?<! )=(?![=}])/ }],
      ["cls self", "this", { mark: "plain" }],
      ["bool bytearray bytes complex dict float frozenset int list object set str tuple", "builtin"],
      [BUILTIN_FUNCTIONS, "function builtin-name", { before: /\(/, mark: "function" }],
      [BUILTIN_EXCEPTIONS, "class-name builtin-name", { mark: "class-name" }],
      ["__all__ __doc__ __file__ __future__ __name__ __slots__ __version__", "builtin-name", { mark: "plain" }],
      [{ word: /_?[A-Z][\dA-Z_]{2,}\b/ }, "constant"],
      [{ word: /[A-Z]/ }, "class-name constructor", { before: /\(/, mark: "class-name" }],
      className,
      call,
      typeParameters("definition"),
      typeParameters("class"),
      [/\(/, "punctuation", { after: "definition", mark: "argument", until: /\)/, scope: "", push: "parameters" }],
      [/\(/, "punctuation", { after: "class", mark: "argument", until: /\)/, scope: "", push: "bases" }],
      [/[(,]/, "punctuation", { mark: "argument" }],
      [/@(?<=^[\s.>]*@)[^\s#(]+/, "decorator annotation function"],
      [/->/, "operator arrow", { mark: "operator" }],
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
