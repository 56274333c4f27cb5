import type { Rule, RuleOptions, State } from "@tintline/core";
import { CAPITALISED, NAME } from "../names";
import { VALUE } from "./marks";

export const keyword = (words: string, kind: string, options?: RuleOptions): Rule => [
  words,
  `keyword ${kind}`,
  { mark: "keyword", ...options },
];

const INFIX_KEYWORD = /(?:as|in|instanceof|of)\b/;
/** The first character of a name, or the quote of a module's name. */
const NAME_START = /["#$'A-Z_a-z\x80-\uffff]/;
/** A contextual keyword is a keyword only if a name follows: `type Id`, but not `type in kinds`. */
const BEFORE_NAME = RegExp(`(?!${INFIX_KEYWORD.source})${NAME_START.source}`);
export const BEFORE_OPERAND = /(?!&&|\|\|)[^%),.:;=?\]}]/;

/** Parameters, and then a body or a return type. The blank in `return (a): A => b` tells it from a method. */
const METHOD = /\([^()]{0,200}\) ?\{|(?<! )\([^()]{0,200}\): /;
/** After `import` or `export`, what begins a list of names and no declaration. */
const MODULE_CLAUSE = /(?:type )?[*{]|(?<=import )[\w$]/;

/** A member's name: plain, private or quoted; computed; or a generator's, after its star. */
const MEMBER_NAME = /[\w#$"']|\[[^\d"']|\* ?(?:\[|#?\w+ ?[(<])/;

export const modifier = keyword("abstract accessor async declare get override private protected public readonly set static", "modifier", {
  before: MEMBER_NAME,
  mark: "modifier",
});

/** The names of an import or an export, which are neither constants nor types, whatever they look like. */
const moduleClause: State = [
  keyword("default", "module"),
  keyword("defer source", "module", { before: /(?<=import \w+ )(?:\*|[\w$]+ from\b)/ }),
  keyword("as from type typeof", "module", { before: BEFORE_OPERAND }),
  [CAPITALISED, "class-name imported"],
  [NAME, "imported"],
  [/\{/, "punctuation"],
  [/\}/, "punctuation", { pop: true }],
  [/(?=[^\s*,/])/, "", { pop: true }],
  "expression",
];

export const keywords: State = [
  keyword("with", "module", { after: "string", before: /\{/ }),
  keyword("if while for with", "control-flow", { mark: "condition" }),
  keyword("switch", "control-flow", { mark: "switch" }),
  keyword("function", "storage", { mark: "function-keyword" }),
  keyword("catch", "control-flow", { after: "brace" }),
  // A method may be named as any keyword below.
  [NAME, "function definition", { after: "start brace punctuation modifier", before: METHOD, mark: "function-keyword" }],
  keyword("await break case catch continue debugger default do else finally return throw try yield", "control-flow"),
  keyword("import export", "module", { before: MODULE_CLAUSE, push: moduleClause }),
  keyword("import export", "module"),
  keyword("from", "module", { before: /["']/ }),
  keyword("const", "storage", { mark: "const" }),
  keyword("let var", "storage", { mark: "let" }),
  keyword("class", "storage", { mark: "declaration", push: "heritage" }),
  keyword("enum", "storage", { mark: "enum" }),
  keyword("new", "word-operator", { mark: "declaration" }),
  keyword("delete in instanceof typeof void", "word-operator"),
  keyword("this super", "this", { mark: "value" }),
  keyword("null undefined", "null", { mark: "value" }),
  keyword("of", "word-operator", { after: VALUE, before: BEFORE_OPERAND }),
  keyword("as satisfies", "", { after: `${VALUE} brace`, before: BEFORE_OPERAND, push: "type" }),
  keyword("using", "storage", { before: BEFORE_NAME, mark: "const" }),
  keyword("interface", "storage", { before: BEFORE_NAME, mark: "declaration", push: "heritage" }),
  keyword("type", "storage", { before: BEFORE_NAME, mark: "declaration", push: "alias" }),
  keyword("module namespace", "storage", { before: BEFORE_NAME, mark: "declaration" }),
  keyword("extends implements keyof", "modifier", { before: BEFORE_NAME, push: "type" }),
  keyword("static global", "modifier", { before: /\{/, notAfter: VALUE }),
  keyword("async", "modifier", { before: /[(<]/ }),
  modifier,
];
