import type { Grammar, RuleOptions, State } from "@tintline/core";
import {
  annotation,
  BEFORE_NAME,
  declaredFunction,
  declaredType,
  lineComments,
  nestedComments,
  symbols,
  tupleIndex,
} from "../fragments/c-family";
import { number } from "../fragments/literals";
import { boolean, call, className, memberCall, memberName, NAME } from "../fragments/names";

// In a string that opens with hashes, a backslash counts only before as many.
const escapes: State = [
  [
    /\\(#*)\(/,
    "interpolation-punctuation punctuation",
    { scope: "interpolation", recall: "same", push: [[/\)/, "interpolation-punctuation punctuation", { pop: true }], "parentheses"] },
  ],
  [/\\(#*)(?:u\{\w{1,8}\}|.)/, "escape", { recall: "same" }],
];

const LABEL: RuleOptions = { after: "list", before: /(?<! ):|\w+:/ };

/** A function's labels are part of its name, as in `move(from:to:)`. */
const signature: State = [
  [/\(/, "punctuation", { pop: true, until: /\)/, scope: "", mark: "list", push: [[NAME, "function", LABEL], "parentheses"] }],
  [/(?=\{)|$/, "", { pop: true }],
  "root",
];

/** The brace after a condition opens a block, and is no trailing closure. */
const condition: State = [[/(?=[{}])|$/, "", { pop: true }], "code"];

const swift: Grammar = {
  name: "swift",
  states: {
    root: [[NAME, "function", { after: "dot", before: /\{/ }], "code"],
    code: [
      ...lineComments,
      "comment",
      [/#!.*/, "comment", { after: "start" }],
      [/(#{0,9})"""(?!#)/, "string", { until: /"""(#*)/, remember: 1, recall: "asLong", push: escapes }],
      [/(#{0,9})"/, "string", { until: /"(#*)/, remember: 1, recall: "asLong", push: [...escapes, [/$/, "", { pop: true }]] }],
      [/(#{1,9})\//, "regex", { until: /\/(#*)/, remember: 1, recall: "asLong" }],
      // A division has blanks on both sides or on neither.
      [/(?<![^\s(,[])\/(?![ ),=])(?:\\.|[^/\\]){1,200}\//, "regex"],
      [/#\w+/, "macro keyword"],
      [/\$\w+/, "variable"],
      [/`[^`]*`/],
      annotation,
      ["Any Self self", "keyword"],
      ["inout let var", "keyword", { notAfter: "dot" }],
      // Any other keyword can label an argument.
      [NAME, "property", LABEL],
      declaredFunction,
      className,
      memberCall,
      memberName,
      ["func", "keyword", { mark: "function-keyword", push: signature }],
      ["init subscript", "keyword", { push: signature }],
      ["catch for if switch while", "keyword", { push: condition }],
      ["actor", "keyword", { before: BEFORE_NAME, mark: "declaration" }],
      ["class enum extension protocol struct typealias", "keyword", { mark: "declaration" }],
      [
        "as associatedtype async await break case continue default defer deinit do else fallthrough fileprivate guard import in internal is nil operator precedencegroup private public repeat rethrows return static super throw throws try where",
        "keyword",
      ],
      [
        "any borrowing consuming convenience dynamic each final indirect infix isolated lazy macro mutating nonisolated nonmutating open optional override package postfix prefix required sending some unowned weak",
        "keyword",
        { before: BEFORE_NAME },
      ],
      ["nonisolated unowned", "keyword", { before: /\(/ }],
      ["didSet get set willSet", "keyword", { before: /[a-z{}]|\(\w*\) ?\{|(?<=\(set)\)/, notAfter: "keyword operator" }],
      boolean,
      declaredType,
      call,
      ...symbols,
      tupleIndex,
      number,
    ],
    parentheses: [[/\(/, "punctuation", { until: /\)/, scope: "", mark: "list", push: "parentheses" }], "root"],
    comment: nestedComments,
  },
};

export default swift;
