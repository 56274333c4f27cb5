import type { Grammar, RuleOptions, State } from "@tintline/core";
import {
  annotation,
  BEFORE_NAME,
  constructorCall,
  declaredFunction,
  declaredType,
  keyColon,
  KEYWORD,
  lineComments,
  nestedComments,
  packageName,
  shebang,
  symbols,
  tupleIndex,
} from "../fragments/c-family";
import { number } from "../fragments/literals";
import { boolean, call, CAPITALISED, className, memberCall, memberName, NAME } from "../fragments/names";

/** In a string that opens with hashes, a backslash counts only before as many. `code` is the state of an interpolation. */
const escapes = (closer: RegExp, code: string): State => [
  [
    /\\(#*)\(/,
    "interpolation-punctuation punctuation",
    { scope: "interpolation", recall: "same", push: [[closer, "interpolation-punctuation punctuation", { pop: true }], code] },
  ],
  [/\\(#*)(?:u\{\w{1,8}\}|.)/, "escape", { recall: "same" }],
];

/** A division has blanks on both sides or on neither. */
const BARE_REGEX = /(?<![^\s(,[])\/(?![ ),=])(?:\\.|[^/\\]){1,200}\//;

const BEFORE_OPERAND = /(?<= )(?!(?:as|else|in|is|where)\b)[\w$&]/;

const LABEL: RuleOptions = { after: "list", before: /(?<! ):|\w+:/ };

/** A function's labels are part of its name, as in `move(from:to:)`. */
const signature: State = [
  [
    /\(/,
    "punctuation",
    {
      pop: true,
      until: /\)/,
      scope: "",
      mark: "list",
      push: [
        [NAME, "function definition", { ...LABEL, mark: "function" }],
        [NAME, "parameter", { after: "function", mark: "plain" }],
        "parentheses",
      ],
    },
  ],
  [/(?=\{)|$/, "", { pop: true }],
  "root",
];

/** The brace after a condition opens a block, and is no trailing closure. */
const condition: State = [[/(?=[{}])|$/, "", { pop: true }], "code"];

/** What follows the name of a type that is declared. */
const inheritance: State = [
  [/(?=[={]|where )|$/, "", { pop: true }],
  [CAPITALISED, "class-name inherited", { mark: "class-name" }],
  "code",
];

const STANDARD_TYPES =
  "Array Bool Character Codable Comparable Decodable Dictionary Double Encodable Equatable Error Float Hashable Identifiable Int " +
  "Int32 Int64 Optional Range Result Sendable Sequence Set String UInt UInt8 UInt32 UInt64 Void";

const swift: Grammar = {
  name: "swift",
  states: {
    root: [
      // A trailing closure.
      [NAME, "function", { after: "dot", before: /\{/ }],
      [CAPITALISED, "class-name constructor", { after: "start punctuation value", before: /\{/, mark: "class-name" }],
      "code",
    ],
    code: [
      ...lineComments,
      "comment",
      shebang,
      [
        /(#{0,9})"""(?!#)/,
        "string quote",
        { scope: "string", mark: "string", until: /"""(#*)/, remember: 1, recall: "asLong", push: escapes(/\)/, "parentheses") },
      ],
      [
        /(#{0,9})"/,
        "string quote",
        {
          scope: "string",
          mark: "string",
          until: /"(#*)/,
          remember: 1,
          recall: "asLong",
          push: [...escapes(/\)|$/, "parenthesesOnLine"), [/$/, "", { pop: true }]],
        },
      ],
      [/(#{1,9})\//, "regex", { until: /\/(#*)/, remember: 1, recall: "asLong" }],
      [BARE_REGEX, "regex"],
      [/#\w+/, "macro keyword"],
      [/\$\w+/, "variable"],
      [/`[^`]*`/, "function definition", { after: "function-keyword", mark: "function" }],
      [/`[^`]*`/],
      annotation,
      ["Self self super", "keyword this", KEYWORD],
      ["Any", "keyword primitive", KEYWORD],
      ["let var inout", "keyword storage", { notAfter: "dot", mark: "keyword" }],
      // Any other keyword can label an argument.
      [NAME, "property", LABEL],
      declaredFunction,
      [CAPITALISED, "class-name definition", { after: "declaration", mark: "class-name", push: inheritance }],
      packageName,
      constructorCall,
      [STANDARD_TYPES, "class-name builtin-name", { mark: "class-name" }],
      className,
      memberCall,
      memberName,

      // Keywords.
      ["func", "keyword storage", { mark: "function-keyword", push: signature }],
      ["init subscript", "keyword storage", { mark: "keyword", push: signature }],
      ["class enum extension protocol struct typealias", "keyword storage", { mark: "declaration" }],
      ["associatedtype deinit operator precedencegroup", "keyword storage", KEYWORD],
      ["if for while switch catch", "keyword control-flow", { mark: "keyword", push: condition }],
      [
        "case default break continue return throw try await defer do else fallthrough guard in repeat where",
        "keyword control-flow",
        KEYWORD,
      ],
      ["public private fileprivate internal static async throws rethrows", "keyword modifier", KEYWORD],
      ["import", "keyword module", { mark: "package" }],
      ["as is", "keyword word-operator", KEYWORD],
      ["nil", "keyword null", KEYWORD],
      boolean,

      // Keywords that are ordinary names elsewhere.
      ["actor", "keyword storage", { before: BEFORE_NAME, mark: "declaration" }],
      [
        "any borrowing consuming convenience dynamic each final indirect infix isolated lazy mutating nonisolated nonmutating open optional override package postfix prefix required sending some unowned weak",
        "keyword modifier",
        { before: BEFORE_NAME, mark: "keyword" },
      ],
      ["consume copy discard unsafe", "keyword word-operator", { before: BEFORE_OPERAND, mark: "keyword" }],
      ["nonsending safe unsafe", "keyword modifier", { after: "list", before: /(?<=(?:nonisolated|unowned)\(\w+)\)/ }],
      ["of", "keyword", { before: /[A-Z[(_]/, after: "number plain class-name" }],
      ["macro", "keyword storage", { before: /\w+[(<]/, mark: "function-keyword", push: signature }],
      ["nonisolated unowned", "keyword modifier", { before: /\(/, mark: "keyword" }],
      ["didSet get set willSet", "keyword", { before: /[a-z{}]|\(\w*\) ?\{|(?<=\(set)\)/, notAfter: "keyword operator" }],

      declaredType,
      call,
      [/::/, "punctuation", { mark: "dot" }],
      keyColon,
      [/:/, "operator type-mark", { mark: "operator" }],
      ...symbols,
      tupleIndex,
      number,
    ],
    parentheses: [[/\(/, "punctuation", { until: /\)/, scope: "", mark: "list", push: "parentheses" }], "root"],
    parenthesesOnLine: [[/\(/, "punctuation", { until: /\)|$/, scope: "", mark: "list", push: "parenthesesOnLine" }], "root"],
    comment: nestedComments,
  },
};

export default swift;
