import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape, quoted } from "../fragments/literals";
import { boolean, call, CAPITALISED, className, constant, memberCall, memberDot, NAME } from "../fragments/names";
import { CONTRACTION } from "../fragments/placeholders";

/** The marks of a name that may be a method, with an argument to follow. */
const METHOD = "plain function signature";
/** The marks that end a value. After one, `/`, `%`, `<<` and `?` are operators. */
const VALUE = `${METHOD} value number string char regex symbol boolean variable constant class-name`;

const OPERATOR_METHOD = /\[\]=?|\*\*|<=>|===?|[!=]~|!=|<<|>>|[<>]=?|[!+~-]@?|[%&*/^`|]/;
const IDENTIFIER = /[A-Z_a-z\u00C0-\uFFFF][\w\u00C0-\uFFFF]*(?:[!?]|=(?![=>~]))?/;
const SYMBOL = RegExp(`(?<![\\w"')\\]}]):(?:[$@]{0,2}${IDENTIFIER.source}|${OPERATOR_METHOD.source}|(?=["']))`);
const NUMBER = /0[box][\da-f_]+[ir]?|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?r?i?/i;
const KERNEL_FUNCTIONS =
  "abort at_exit autoload exec exit fork format gets lambda pp print printf proc puts rand sleep spawn sprintf system trap warn";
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

/** The rest of the opener's line is code. `list <<item` is more likely to append. */
const heredoc = (opener: RegExp, push: State): State =>
  literal(opener, "string", { nextLine: true, until: /^\s*(\S.*)/, remember: 1, recall: "same", push }, "(?!\\w)(?<!<<[_a-z]\\w*)");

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
      [IDENTIFIER, "function definition", { after: "definition", mark: "signature" }],
      [/\(/, "punctuation", { after: "signature", mark: "parameter-start", push: "parameters" }],
      [/\|(?!\|)/, "punctuation", { after: "block", mark: "parameter-start", push: "block-parameters" }],
      [OPERATOR_METHOD, "function", { after: "definition dot" }],
      [NAME, "property symbol", { before: /(?<! ):(?!:)/, notAfter: "dot ternary", mark: "key" }],
      [{ word: /defined\?/ }, "keyword", { before: /\?/, mark: "defined" }],
      [/\?/, "keyword", { after: "defined" }],
      [NAME, "function", { before: /(?<! )[!?](?!=[^>~])/, mark: "predicate" }],
      [/[!?]/, "function", { after: "predicate" }],
      // Whatever follows a dot is a method, with or without parentheses.
      ["new", "function method builtin-name", { after: "dot", mark: "function" }],
      memberCall,
      [{ word: /[^\dA-Z]/ }, "function", { after: "dot" }],
      ["def", "keyword storage", { mark: "definition" }],
      ["class module", "keyword storage", { mark: "declaration" }],
      ["do", "keyword control-flow", { mark: "block" }],
      ["end", "keyword control-flow", { mark: "value" }],
      ["nil", "keyword null", { mark: "value" }],
      ["self __ENCODING__ __FILE__ __LINE__", "keyword this", { mark: "value" }],
      [
        "BEGIN END alias and begin break case else elsif ensure for if in next not or redo rescue retry return super then undef unless until when while yield",
        "keyword control-flow",
        { mark: "keyword" },
      ],
      // Methods that read as keywords.
      [
        "alias_method attr_accessor attr_reader attr_writer catch extend fail include loop module_function prepend private private_class_method private_constant protected public raise require require_relative throw using",
        "keyword",
        { before: /[^),.=[]|$/ },
      ],
      [KERNEL_FUNCTIONS, "function builtin-name", { before: /[^),.=[|}]|$/, mark: "function" }],
      boolean,
      memberDot,
      [NUMBER, "number"],
      [NAME, "class-name definition", { after: "declaration", mark: "class-name" }],
      [CAPITALISED, "class-name receiver", { before: /\.(?!\.)|::/, mark: "class-name" }],
      constant,
      className,
      call,
      [NAME, "declared-variable", { after: "start", before: /(?:\|\||[+-])?=(?![=>~])/, mark: "plain" }],
      [/@@?[\w\u00C0-\uFFFF]+|\$(?:-?\w+|[^\s\w])/, "variable"],
      [CONTRACTION],
      quoted(/"/, /"/, expanded),
      quoted(/'/, /'/, [[/\\['\\]/, "escape"]]),
      quoted(/`/, /`/, expanded),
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
      [/=>/, "operator key-mark", { mark: "operator" }],
      [/\.{2,3}|<<|[!%&*+/:<=>^|~-]/, "operator"],
      [/[)\]}]/, "punctuation", { mark: "value" }],
      [/\{/, "punctuation", { mark: "block" }],
      [/[(,;[]/, "punctuation"],
    ],
    parameters: [
      [/\)/, "punctuation", { pop: true, mark: "value" }],
      [/[([{]/, "punctuation", { until: /[)\]}]/, scope: "", push: "root" }],
      "names",
    ],
    "block-parameters": [[/\||$/, "punctuation", { pop: true }], "names"],
    names: [
      [NAME, "parameter", { after: "parameter-start", before: /[^:]|$/, mark: "value" }],
      [/,/, "punctuation", { mark: "parameter-start" }],
      [/[&*]/, "operator", { after: "parameter-start", mark: "parameter-start" }],
      "root",
    ],
    nested: [[/\{/, "punctuation", { mark: "block", push: [[/\}/, "punctuation", { pop: true, mark: "value" }], "nested"] }], "root"],
  },
};

export default ruby;
