import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { blockComment } from "../fragments/comments";
import { number, quoted } from "../fragments/literals";
import { boolean, call, CAPITALISED, className, constant, memberCall, NAME } from "../fragments/names";
import { LIBRARY_FUNCTIONS } from "../fragments/php-functions";
import { CONTRACTION } from "../fragments/placeholders";
import markup from "./markup";

const DELIMITER = "delimiter important";
const OPEN_TAG = /<\?(?:php\b|=|(?!\w))/i;
const CLOSE_TAG = /\?>/;

/** What follows the `get` or `set` of a property hook, unlike a call. */
const HOOK_BODY = /(?:\([\w ?\\|]*\$\w+\) *)?(?:=>|\{)|;/;

const enterHtml: RuleOptions = {
  embed: markup,
  namesEmbed: true,
  push: [
    [OPEN_TAG, DELIMITER, { until: CLOSE_TAG, scope: "", push: "code" }],
    // HTML never sees the value that PHP writes, and would take the next attribute for it.
    [/=(?=<\?)(?<=\s[\w-]+=)/, "punctuation"],
  ],
};

const expanded: State = [
  [/\\(?:x[\dA-Fa-f]{1,2}|u\{\w{1,8}\}|[0-7]{1,3}|["$\\`efnrtv])/, "escape"],
  [/\{(?=\$)|\$\{/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\}/, push: "braces" }],
  [/\$(?!\d)[\w\u00C0-\uFFFF]+(?:\??->[a-z_]\w*|\[[\w$-]+\])?/i, "interpolation variable"],
  [/[^"$\\`{]+/],
];

/** The tags of PHPDoc that a type follows. */
const TYPED_TAG = /@(?:param|property|return|throws|var) +/;

const docType: State = [
  [/$|(?=[$*])|(?<=[\w>\]])(?= )/, "", { pop: true }],
  [CAPITALISED, "doc-type"],
  [NAME, "doc-type primitive"],
];
const docComment: Rule = [
  /\/\*\*(?!\/)/,
  "comment doc-comment",
  {
    until: /\*\//,
    push: [[/[^*@]+/], [TYPED_TAG, "keyword doc-tag", { push: docType }], [/(?<![^\s*{])@\w+/, "keyword doc-tag"]],
  },
];

/** The closer may be indented, and code may follow it. */
const heredoc = (opener: RegExp, push: State): Rule => [opener, "string", { until: /^\s*(\w+)/, remember: 1, recall: "same", push }];

/** After a backslash, any of them is part of a qualified name. */
const keywords = (words: string, kind: string): Rule => [words, `keyword ${kind}`, { notAfter: "separator", mark: "keyword" }];

/** A text that starts with a tag is HTML with PHP in it. Any other is a snippet of PHP. */
const php: Grammar = {
  name: "php",
  aliases: ["phtml", "php7", "php8"],
  ignoreCase: true,
  states: {
    root: [[/(?=<[^\s<])/, "", { after: "start", ...enterHtml }], [OPEN_TAG, DELIMITER], [CLOSE_TAG, DELIMITER, enterHtml], "code"],
    code: [
      [/#\[/, "punctuation", { mark: "attribute", push: "attribute" }],
      // The closing tag also ends a line comment.
      [/(?:\/\/|#).*?(?=\?>|$)/, "comment"],
      docComment,
      blockComment,
      [/\$this\b/, "variable this", { mark: "variable" }],
      [/\$[\w\u00C0-\uFFFF]*/, "variable"],
      [CONTRACTION],
      quoted(/'/, /'/, [[/\\['\\]/, "escape"], [/[^'\\]+/]]),
      quoted(/"/, /"/, expanded),
      quoted(/`/, /`/, expanded),
      heredoc(/<<< *'(\w+)'/, []),
      heredoc(/<<< *"?(\w+)"?/, expanded),
      number,
      [/[\w\\]+/, "namespace definition", { after: "package", mark: "namespace" }],
      memberCall,
      [NAME, "property-access", { after: "dot" }],
      ["class", "keyword", { after: "static" }],
      [NAME, "function", { after: "static", before: /\(/ }],
      [{ word: /__/ }, "function definition builtin-name", { after: "function-keyword", before: /\(/, mark: "function" }],
      [NAME, "function definition", { after: "function-keyword", before: /\(/, mark: "function" }],
      [NAME, "constant", { after: "static" }],
      [NAME, "constant", { after: "keyword builtin", before: /=(?![=>])/ }],
      [NAME, "namespace", { before: /(?<! )\\/ }],
      [NAME, "property", { after: "argument", before: /:(?!:)/ }],
      ["function", "keyword storage", { mark: "function-keyword" }],
      ["class interface trait", "keyword storage", { notAfter: "separator", mark: "declaration" }],
      ["enum", "keyword storage", { notAfter: "separator", before: /\w/, mark: "declaration" }],
      ["extends implements", "keyword modifier", { mark: "parent" }],
      ["instanceof new", "keyword word-operator", { notAfter: "separator", mark: "declaration" }],
      ["get set", "keyword", { after: "punctuation keyword operator", before: HOOK_BODY }],
      ["set", "keyword", { after: "argument", before: /\)/ }],
      keywords("abstract const final global private protected public readonly static var", "modifier"),
      ["namespace", "keyword module", { notAfter: "separator", before: /\w/, mark: "package" }],
      keywords("namespace use", "module"),
      keywords("and as clone or xor", "word-operator"),
      keywords("parent self", "this"),
      keywords("fn", "storage"),
      keywords("null", "null"),
      ["array", "keyword primitive", { notAfter: "separator", before: /[^(]|$/, mark: "keyword" }],
      keywords("array echo empty eval isset list print unset", "builtin-name"),
      ["from", "keyword", { after: "keyword" }],
      keywords(
        "break case catch continue declare default die do else elseif enddeclare endfor endforeach endif endswitch endwhile exit finally for foreach goto if include include_once insteadof match require require_once return switch throw try while yield",
        "control-flow",
      ),
      boolean,
      [NAME, "class-name definition", { after: "declaration", before: /[:{]|extends|implements|$/, mark: "class-name" }],
      [NAME, "class-name", { after: "declaration" }],
      [NAME, "class-name inherited", { after: "parent", mark: "class-name" }],
      [CAPITALISED, "class-name", { after: "separator" }],
      [LIBRARY_FUNCTIONS, "function builtin-name", { before: /\(/, mark: "function" }],
      call,
      ["bool callable float int iterable mixed never object string void", "builtin"],
      [NAME, "class-name", { before: /::|\$/ }],
      [{ word: /__[A-Z]+__\b/ }, "constant"],
      constant,
      className,
      [/\??->/, "punctuation accessor", { mark: "dot" }],
      [/::/, "punctuation accessor", { mark: "static" }],
      [/\\/, "punctuation", { mark: "separator" }],
      [/[(,]/, "punctuation", { mark: "argument" }],
      [/[);[\]{}]/, "punctuation"],
      [/[!%&*+./:<=>?@^|~-]/, "operator"],
    ],
    attribute: [[/\]/, "punctuation", { pop: true }], [/[\w\\]+/, "decorator annotation function", { after: "attribute" }], "brackets"],
    brackets: [[/\[/, "punctuation", { until: /\]/, scope: "", push: "brackets" }], "code"],
    braces: [[/\{/, "punctuation", { until: /\}/, scope: "", push: "braces" }], "code"],
  },
};

export default php;
