import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape } from "../fragments/literals";
import { boolean, call, className, constant, memberCall, NAME } from "../fragments/names";

/** The marks of a name that may be a method, with an argument to follow. */
const METHOD = "plain function";
/** The marks that end a value. After one, `/`, `%`, `<<` and `?` are operators. */
const VALUE = `${METHOD} value number string char regex symbol boolean variable constant class-name`;

const OPERATOR_METHOD = /\[\]=?|\*\*|<=>|===?|[!=]~|!=|<<|>>|[<>]=?|[!+~-]@?|[%&*/^`|]/;
const IDENTIFIER = /[A-Z_a-z\u00C0-\uFFFF][\w\u00C0-\uFFFF]*(?:[!?]|=(?![=>~]))?/;
const SYMBOL = RegExp(`(?<![\\w"')\\]}]):(?:[$@]{0,2}${IDENTIFIER.source}|${OPERATOR_METHOD.source}|(?=["']))`);
const BRACKETS = ["()", "[]", "{}", "<>"];

const interpolation: State = [
  [/#\{/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\}/, push: "nested" }],
  [/#(?:@@?|\$)[a-z_]\w*/i, "interpolation variable"],
];
const expanded: State = [escape, ...interpolation];
const raw: State = [[/\\./]];
const pattern: State = [...raw, ...interpolation];

/** A literal opens where a value is due, or as a method's argument: `split /,/`, but not `a / b` or `a/b`. */
const literal = (opener: RegExp, types: string, options: RuleOptions, asArgument = ""): State => [
  [opener, types, { ...options, notAfter: `${VALUE} dot` }],
  [RegExp(`(?<= )${opener.source}${asArgument}`), types, { ...options, after: METHOD }],
];

/** `%q(...)` and its kin. Any character can be the delimiter, and brackets nest. */
const percentLiteral = (opener: RegExp, types: string, content: State, flags = ""): State => {
  const closes: RuleOptions = { pop: 2, mark: "value" };
  const bracketed = BRACKETS.map(([open, close]): Rule => {
    const inner = [...content];
    inner.push([RegExp(`\\${open}`), "", { until: RegExp(`\\${close}`), push: inner }]);
    return [RegExp(`\\${open}`), "", { push: [[RegExp(`\\${close}${flags}`), "", closes], ...inner] }];
  });
  const other: Rule = [/./, "", { remember: 0, push: [[RegExp(`([^\\s\\w])${flags}`), "", { ...closes, recall: "same" }], ...content] }];
  return literal(RegExp(`${opener.source}(?=[^\\s\\w=])`), types, { scope: types, push: [...bracketed, other] });
};

/** The rest of the opener's line is code, and the body starts on the next. */
const heredoc = (opener: RegExp, content: State): State => {
  const push: State = [
    // With two on a line, the bodies run on to the last one's end.
    [/(?=<<[~-]?["'A-Z])/, "", { pop: true, notAfter: VALUE }],
    [/$/, "", { scope: "string", push: [[/^\s*(\S.*)/, "", { recall: "same", pop: 2 }], ...content] }],
    "root",
  ];
  // `list <<item` is more likely to append.
  return literal(opener, "string", { remember: 1, push }, "(?!\\w)(?<!<<[_a-z]\\w*)");
};

const ruby: Grammar = {
  name: "ruby",
  aliases: ["rb", "rake", "gemspec", "podspec", "gemfile", "rakefile", "ru", "irb"],
  states: {
    root: [
      hashComment,
      [/^=begin\b/, "comment", { until: /^=end\b.*/ }],
      [/^__END__$/, "comment", { scope: "comment", push: [] }],
      [/(?<!\\)$/, "", { after: VALUE, mark: "start" }],
      [/(?:(self)|([A-Z]\w*))(\.)/, ["function keyword", "class-name", "punctuation"], { after: "definition", mark: "definition" }],
      [IDENTIFIER, "function", { after: "definition" }],
      [OPERATOR_METHOD, "function", { after: "definition dot" }],
      [NAME, "property symbol", { before: /(?<! ):(?!:)/, notAfter: "dot ternary", mark: "key" }],
      [{ word: /defined\?/ }, "keyword", { before: /\?/, mark: "defined" }],
      [/\?/, "keyword", { after: "defined" }],
      [NAME, "function", { before: /(?<! )[!?](?!=[^>~])/, mark: "predicate" }],
      [/[!?]/, "function", { after: "predicate" }],
      // Whatever follows a dot is a method, with or without parentheses.
      memberCall,
      [{ word: /[^\dA-Z]/ }, "function", { after: "dot" }],
      ["def", "keyword", { mark: "definition" }],
      ["class module", "keyword", { mark: "declaration" }],
      ["end nil self __ENCODING__ __FILE__ __LINE__", "keyword", { mark: "value" }],
      [
        "BEGIN END alias and begin break case do else elsif ensure for if in next not or redo rescue retry return super then undef unless until when while yield",
        "keyword",
      ],
      // Methods that read as keywords.
      [
        "alias_method attr_accessor attr_reader attr_writer catch extend fail include loop module_function prepend private private_class_method private_constant protected public raise require require_relative throw using",
        "keyword",
        { before: /[^),.=[]|$/ },
      ],
      boolean,
      [/0[box][\da-f_]+[ir]?|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?r?i?/i, "number"],
      [NAME, "class-name", { after: "declaration" }],
      constant,
      className,
      call,
      [/@@?[\w\u00C0-\uFFFF]+|\$(?:-?\w+|[^\s\w])/, "variable"],
      [/"[^"#\\]*"|'[^'\\]*'/, "string"],
      [/"/, "string", { until: /"/, push: expanded }],
      [/'/, "string", { until: /'/, push: [[/\\['\\]/, "escape"]] }],
      [/`/, "string", { until: /`/, push: expanded }],
      [/::|&?\.(?!\.)/, "punctuation", { mark: "dot" }],
      [/:/, "punctuation", { after: "key" }],
      [SYMBOL, "symbol"],
      ...literal(/\//, "regex", { until: /\/[a-z]*/, push: pattern }, "(?![\\s=])(?=[^/]*/)"),
      ...percentLiteral(/%r/, "regex", pattern, "[a-z]*"),
      ...percentLiteral(/%[iqsw]/, "string", raw),
      ...percentLiteral(/%[IQWx]?/, "string", expanded),
      [/<</, "operator", { after: "declaration" }],
      ...heredoc(/<<[~-]?'([^']+)'/, []),
      ...heredoc(/<<[~-]?["`]?((?<=["`])[^"`]+|[A-Z_a-z]\w*)["`]?/, expanded),
      ...literal(/\?(?:\\(?:[CM]-.|u\w{4}|.)|[^\s\\])(?![\w:])/, "string char", {}),
      [/\?/, "operator", { mark: "ternary" }],
      [/\.{2,3}|<<|[!%&*+/:<=>^|~-]/, "operator"],
      [/[)\]}]/, "punctuation", { mark: "value" }],
      [/[(,;[{]/, "punctuation"],
    ],
    nested: [[/\{/, "punctuation", { push: [[/\}/, "punctuation", { pop: true, mark: "value" }], "nested"] }], "root"],
  },
};

export default ruby;
