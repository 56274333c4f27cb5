import type { Rule, RuleOptions, State } from "@tintline/core";
import { docTags, slashComment } from "./comments";
import { escape, quoted } from "./literals";
import { CAPITALISED, constant, GENERIC_CALL, NAME } from "./names";

/** A finer type would otherwise change the mark that a keyword leaves. */
export const KEYWORD: RuleOptions = { mark: "keyword" };

/** A contextual keyword is a keyword only if a name, a literal or an annotation follows, and no infix word such as `in`. */
export const BEFORE_NAME = /(?!(?:if|in|is|as|to|else|instanceof)\b)[\w"#$'@\x80-\uffff]/;

/** The type arguments after a generic type's name. With blanks or other operators, `<` is a comparison. */
export const TYPE_ARGUMENTS = /(?<! )<(?!<)(?:(?:[\w ()*,.:<[\]]|[&?](?![&\w])){0,80}>|$)/;

/** For languages in which a number has no members, so that `1.f` is one literal. Digits may be grouped by `'`. */
export const cNumber: Rule = [/\.?\d(?:[\d'._]{0,80}e[+-])?(?:p[+-]|'?\w|\.(?!\.)){0,200}/i, "number"];

export const character: Rule = [/'/, "string char quote", { scope: "string char", mark: "char", until: /'|$/, push: [escape] }];

/** A directive of `printf` and its kin. A blank is a flag too, but `100% sure` is far more common. */
export const placeholder: Rule = [/%[\d#$*+.[\]-]{0,12}[hjlLz]{0,2}[%@A-Za-z]/, "placeholder"];
export const formatString: Rule = /* @__PURE__ */ quoted(/"/, /"|(?<!\\)$/, [escape, placeholder, [/[^"%\\]+/]]);

export const annotation: Rule = [/@[\w$.]*/, "decorator annotation function"];
export const shebang: Rule = [/#!.*/, "comment", { after: "start" }];

/** A grammar that uses this needs the state `comment: nestedComments`. */
export const nestedComments: State = [
  [/\/\*(?:!|\*(?!\/))/, "comment doc-comment", { until: /\*\//, push: [...docTags, "comment"] }],
  [/\/\*/, "comment", { until: /\*\//, push: "comment" }],
];
export const lineComments: State = [[/\/\/[!/].*/, "comment doc-comment"], slashComment];

/** The name after a keyword that leaves the mark `declaration`, unless it only qualifies another name. */
export const declaredType: Rule = [NAME, "class-name", { after: "declaration", before: /(?!\.|::)/ }];
export const definedType: Rule = [NAME, "class-name definition", { after: "type-keyword", mark: "class-name" }];
export const inheritedType: Rule = [CAPITALISED, "class-name inherited", { after: "inheritance", mark: "class-name" }];
export const declaredFunction: Rule = [NAME, "function definition", { after: "function-keyword", mark: "function" }];
export const genericCall: Rule = [NAME, "function", { before: RegExp(`\\(|${GENERIC_CALL}`) }];
export const constructorCall: Rule = [CAPITALISED, "class-name constructor", { before: /\(/, mark: "class-name" }];
/** A capitalised name in an expression, which may as well be an object or a constant. */
export const reference: Rule = [CAPITALISED, "class-name reference", { mark: "class-name" }];
export const receiver: Rule = [NAME, "receiver", { before: /\./, mark: "plain" }];
export const packageName: Rule = [NAME, "namespace", { after: "package" }];

/** The marks that end a type, in languages that write it before the name. */
export const TYPE = "primitive class-name type";

/** A bracket, a comma or a default value. A comma that goes on to another variable, as in `int a, b;`, ends no parameter. */
const PARAMETER_END = /\)|\[\][),]|,(?! ?\*?\w+ ?[,;=])|=[^();]{1,40}\)/;

export const declaredNames: State = [
  [NAME, "parameter", { after: TYPE, before: PARAMETER_END, mark: "plain" }],
  [constant[0], "constant declared-variable", { after: TYPE, before: /=/, mark: "constant" }],
  [NAME, "declared-variable", { after: TYPE, before: /[,:;=[]/, mark: "plain" }],
];

/** The angle brackets of type arguments. A comparison has blanks, or stands beside a plain name or a number. */
export const angleBrackets: State = [
  [/(?<! )<(?![<=])/, "operator bracket", { after: "class-name function", mark: "declaration" }],
  [/(?<! )>/, "operator bracket", { notAfter: "operator plain number", mark: "type" }],
];

/** What can stand between a type and its name. An operator has blanks on both sides, and these do not. */
export const typeSuffixes: State = [
  [/(?<! )[&*?]|[&*](?=[&*]?\w)|\.\.\./, "operator", { after: TYPE, mark: "type" }],
  [/\[\]/, "punctuation", { after: TYPE, mark: "type" }],
];

/** A dotted path after a keyword that leaves the mark `package`: its lower-case start, and the type that it ends in. */
export const packagePath: State = [
  [/(?:[a-z]\w*\b\.?){1,20}/, "namespace", { after: "package" }],
  [/(?<=\.)[A-Z][\w.]*/, "class-name import-path", { after: "namespace", mark: "class-name" }],
];

/** The colon after a key, a label or part of a selector. */
export const keyColon: Rule = [/:/, "operator key-mark", { after: "property function", mark: "operator" }];

/** As in `pair.0.1`, which holds no fraction. */
export const tupleIndex: Rule = [/(\.)(\d+)/, ["punctuation", "number"]];

/** A dot before a name, the commonest kind. The tokenizer finds it by table, without running an expression. */
export const accessor: Rule = [/\./, "punctuation accessor", { before: /[A-Z_a-z]/, mark: "dot" }];

/** Leaves the mark `list` where an argument can begin, and `value` after a closing bracket. */
export const symbols: State = [
  accessor,
  [/\.\.+/, "operator"],
  [/\.(?!\d)/, "punctuation", { mark: "dot" }],
  [/[(,]/, "punctuation", { mark: "list" }],
  [/[)\]]/, "punctuation", { mark: "value" }],
  [/[;[{}]/, "punctuation"],
  [/[!%&*+/:<=>?^|~-]/, "operator"],
];
