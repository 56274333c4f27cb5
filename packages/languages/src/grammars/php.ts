import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { blockComment, docComment } from "../fragments/comments";
import { number } from "../fragments/literals";
import { boolean, call, className, constant, memberCall, NAME } from "../fragments/names";
import markup from "./markup";

const DELIMITER = "delimiter important";
const OPEN_TAG = /<\?(?:php\b|=|(?!\w))/i;
const CLOSE_TAG = /\?>/;

const enterHtml: RuleOptions = { embed: markup, push: [[OPEN_TAG, DELIMITER, { until: CLOSE_TAG, scope: "", push: "code" }]] };

const expanded: State = [
  [/\\(?:x[\dA-Fa-f]{1,2}|u\{\w{1,8}\}|[0-7]{1,3}|["$\\`efnrtv])/, "escape"],
  [/\{(?=\$)|\$\{/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\}/, push: "braces" }],
  [/\$(?!\d)[\w\u00C0-\uFFFF]+(?:\??->[a-z_]\w*|\[[\w$-]+\])?/i, "interpolation variable"],
  [/[^"$\\`{]+/],
];

/** The closer may be indented, and code may follow it. */
const heredoc = (opener: RegExp, push: State): Rule => [opener, "string", { until: /^\s*(\w+)/, remember: 1, recall: "same", push }];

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
      [/\$[\w\u00C0-\uFFFF]*/, "variable"],
      [/'[^'\\]*'|"[^"$\\]*"/, "string"],
      [/'/, "string", { until: /'/, push: [[/\\['\\]/, "escape"]] }],
      [/"/, "string", { until: /"/, push: expanded }],
      [/`/, "string", { until: /`/, push: expanded }],
      heredoc(/<<< *'(\w+)'/, []),
      heredoc(/<<< *"?(\w+)"?/, expanded),
      number,
      memberCall,
      [NAME, "property-access", { after: "dot" }],
      ["class", "keyword", { after: "static" }],
      [NAME, "function", { after: "static function-keyword", before: /\(/ }],
      [NAME, "constant", { after: "static" }],
      [NAME, "constant", { after: "keyword builtin", before: /=(?![=>])/ }],
      [NAME, "namespace", { before: /(?<! )\\/ }],
      [NAME, "property", { after: "argument", before: /:(?!:)/ }],
      ["function", "keyword", { mark: "function-keyword" }],
      ["class extends implements instanceof interface new trait", "keyword", { notAfter: "separator", mark: "declaration" }],
      ["enum", "keyword", { notAfter: "separator", before: /\w/, mark: "declaration" }],
      ["from", "keyword", { after: "keyword" }],
      [
        "abstract and array as break case catch clone const continue declare default die do echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile eval exit final finally fn for foreach global goto if include include_once insteadof isset list match namespace null or parent print private protected public readonly require require_once return self static switch throw try unset use var while xor yield",
        "keyword",
        { notAfter: "separator" },
      ],
      boolean,
      [NAME, "class-name", { after: "declaration" }],
      [{ word: /[A-Z]/ }, "class-name", { after: "separator" }],
      call,
      ["bool callable float int iterable mixed never object string void", "builtin"],
      [NAME, "class-name", { before: /::|\$/ }],
      [{ word: /__[A-Z]+__\b/ }, "constant"],
      constant,
      className,
      [/\??->/, "punctuation", { mark: "dot" }],
      [/::/, "punctuation", { mark: "static" }],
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
