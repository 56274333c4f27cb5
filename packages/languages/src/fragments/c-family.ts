import type { Rule, RuleOptions, State } from "@tintline/core";
import { slashComment } from "./comments";
import { escape } from "./literals";
import { GENERIC_CALL, memberDot, NAME } from "./names";

/** A finer type would otherwise change the mark that a keyword leaves. */
export const KEYWORD: RuleOptions = { mark: "keyword" };

/** A name follows, and it is no infix word. This is what makes a contextual keyword a keyword. */
export const BEFORE_NAME = /(?!(?:in|is|as|to|else|instanceof)\b)[^\s!%&(-/:-?[-^`{-~]/;

/** A generic type's name comes before this. Blanks or other operators make it a comparison. */
export const TYPE_ARGUMENTS = /(?<! )<(?!<)(?:(?:[\w (-*,.:<[\]]|[&?](?![&\w])){0,80}>|$)/;

/** For languages in which a number has no members, so that `1.f` is one literal. Digits may be grouped by `'`. */
export const cNumber: Rule = [/\.?\d(?:[\d'._]{0,80}e[+-])?(?:p[+-]|'?\w|\.(?!\.)){0,200}/i, "number"];

export const character: Rule = [
  /'/,
  "string char quote",
  { name: "char", scope: "string char", mark: "char", until: /'|$/, push: [escape] },
];
export const annotation: Rule = [/@[\w$.]*/, "decorator annotation function"];
export const shebang: Rule = [/#!.*/, "comment", { after: "start" }];

/** A grammar that uses this needs the state `comment: nestedComments`. */
export const nestedComments: State = [
  [/\/\*(?:!|\*(?!\/))/, "comment doc-comment", { until: /\*\//, push: "comment" }],
  [/\/\*/, "comment", { until: /\*\//, push: "comment" }],
];
export const lineComments: State = [[/\/\/[!/].*/, "comment doc-comment"], slashComment];

/** The name after a keyword that leaves the mark `declaration`, unless it only qualifies another name. */
export const declaredType: Rule = [NAME, "class-name", { after: "declaration", before: /(?!\.|::)/ }];
export const declaredFunction: Rule = [NAME, "function", { after: "function-keyword" }];
export const genericCall: Rule = [NAME, "function", { before: RegExp(`\\(|${GENERIC_CALL}`) }];

/** The lower-case start of a dotted path, after a keyword that leaves the mark `package`. */
export const packagePath: Rule = [/[a-z][\d._a-z]{0,200}\b/, "namespace", { after: "package" }];

/** As in `pair.0.1`, which holds no fraction. */
export const tupleIndex: Rule = [/(\.)(\d+)/, ["punctuation", "number"]];

/** Leaves the mark `list` where an argument can begin, and `value` after a closing bracket. */
export const symbols: State = [
  memberDot,
  [/\.\.+/, "operator"],
  [/\.(?!\d)/, "punctuation", { mark: "dot" }],
  [/[(,]/, "punctuation", { mark: "list" }],
  [/[)\]]/, "punctuation", { mark: "value" }],
  [/[;[{}]/, "punctuation"],
  [/[!%&*+/:<=>?^|~-]/, "operator"],
];
