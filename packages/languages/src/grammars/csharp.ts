import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import {
  angleBrackets,
  BEFORE_NAME,
  character,
  declaredNames,
  declaredType,
  genericCall,
  KEYWORD,
  receiver,
  reference,
  shebang,
  symbols,
  TYPE,
  TYPE_ARGUMENTS,
  typeSuffixes,
} from "../fragments/c-family";
import { blockComment, slashComment } from "../fragments/comments";
import { escape, number, quoted } from "../fragments/literals";
import { boolean, CAPITALISED, constant, NAME } from "../fragments/names";

/** Code between braces in a string. A colon outside brackets begins its format. */
const hole = (open: RegExp, close: RegExp): Rule => [
  open,
  "interpolation-punctuation punctuation",
  { scope: "interpolation", until: close, push: [[/(?<!:)(:)(?!:)([^"{}]*)/, ["punctuation", "string"]], "brackets"] },
];

const singleHole = hole(/\{/, /\}/);
const doubledBrace: Rule = [/\{\{|\}\}/, "escape"];
const doubledQuote: Rule = [/""/, "escape"];
const RAW: RuleOptions = { scope: "string", mark: "string", until: /"{3,}/, remember: 1, recall: "asLong" };

/** Documentation is written in XML. */
const xmlDocComment: Rule = [
  /\/\/\/(?!\/)/,
  "comment doc-comment",
  {
    until: /$/,
    push: [
      [/(?<=<\/?)\w+(?=[ />])/, "doc-tag"],
      [/(?<==)"[^"]*"/, "doc-name"],
    ],
  },
];

/** What follows the type in a declaration: perhaps `?` or `[]`, then a name that is no infix word. */
const DECLARED_NAME =
  /(?<! )[?*] [\w@]|\??\[,{0,9}\]|(?!(?:and|as|ascending|by|descending|equals|in|into|is|on|or|orderby|select|switch|when|where|with)\b)[@A-Z_a-z]/;

/** The parameter of an extension block, which has a type and so is no call's argument. */
const EXTENSION_RECEIVER = /(?<=^\s*extension)(?:<[\w ,]{1,80}>)?\([^()]{1,200}\)\s*(?:\{|where |$)/;
/** `field` is a keyword in a property's accessor, and a common name elsewhere. */
const IN_ACCESSOR = /(?<=\b(?:[gs]et|init) ?(?:=>|\{)[^;{}]{0,200})|\?\?=|= value\b|(?<=return field);/;

const enumMember: Rule = [NAME, "property", { before: /[,/=}]|$/, notAfter: "operator dot attribute" }];
const enumHeading: State = [[/\{/, "punctuation", { pop: true, until: /\}/, scope: "", push: [enumMember, "root"] }], "heading"];

const csharp: Grammar = {
  name: "csharp",
  aliases: ["cs", "c#", "csx", "dotnet"],
  states: {
    root: [
      xmlDocComment,
      slashComment,
      blockComment,

      shebang,
      [/^(#:\w+)(.*)/, ["macro keyword", "macro unquoted"]],

      // Directives. A message is prose, in which an apostrophe opens nothing.
      [/# *(?:error|warning|region|endregion)\b/, "keyword", { scope: "macro", until: /$/, push: [slashComment] }],
      [/(?<=^\s*)#\s*\w*/, "keyword", { scope: "macro", until: /$/, push: "root" }],

      // Strings.
      [/\${2,9}("{3,})/, "string quote", { ...RAW, push: [hole(/\{\{(?!\{)/, /\}\}/)] }],
      [/\$("{3,})/, "string quote", { ...RAW, push: [singleHole] }],
      [/("{3,})/, "string quote", RAW],
      quoted(/(?:\$@|@\$)"/, /"(?!")/, [doubledQuote, doubledBrace, singleHole]),
      quoted(/@"/, /"(?!")/, [doubledQuote]),
      quoted(/\$"/, /"|$/, [escape, doubledBrace, singleHole]),
      quoted(/"/, /"(?:u8)?|$/, [escape]),
      character,

      [/@\w+/],
      [NAME, "function", { ...genericCall[2], after: "dot" }],
      [CAPITALISED, "class-name", { after: "dot", before: DECLARED_NAME }],
      [NAME, "property-access", { after: "dot" }],
      // An accessor can have an access modifier of its own.
      ["protected private internal readonly", "keyword modifier"],
      // An attribute's target, such as `assembly:` or `return:`.
      [/([a-z]+)(:)/, ["keyword", "punctuation"], { after: "attribute", mark: "attribute" }],

      // Keywords.
      ["enum", "keyword storage", { mark: "declaration", push: enumHeading }],
      ["class interface struct", "keyword storage", { mark: "declaration", push: "heading" }],
      ["as is new", "keyword word-operator", { mark: "declaration" }],
      ["namespace", "keyword storage", { mark: "package" }],
      ["using", "keyword module", { mark: "package" }],
      [
        "void char short int long float double bool byte sbyte ushort uint ulong decimal object string",
        "keyword primitive",
        { mark: "primitive" },
      ],
      [
        "if else for while do switch case default break continue return throw try catch finally foreach goto in lock",
        "keyword control-flow",
        KEYWORD,
      ],
      [
        "abstract const explicit extern fixed implicit out override params public ref sealed static unsafe virtual volatile",
        "keyword modifier",
        KEYWORD,
      ],
      ["delegate event operator", "keyword storage", KEYWORD],
      ["checked sizeof stackalloc typeof unchecked", "keyword word-operator", KEYWORD],
      ["base this", "keyword this", KEYWORD],
      ["null", "keyword null", KEYWORD],
      boolean,

      // Keywords that are ordinary names elsewhere.
      ["record", "keyword storage", { before: /(?:class|struct) |[A-Z]/, mark: "declaration", push: "heading" }],
      ["union", "keyword storage", { before: /[A-Z]\w*[(<]/, mark: "declaration" }],
      ["extension", "keyword storage", { before: EXTENSION_RECEIVER, mark: "function" }],
      ["field", "keyword", { before: IN_ACCESSOR, notAfter: TYPE, mark: "value" }],
      ["var", "keyword storage", { before: BEFORE_NAME, mark: "primitive" }],
      ["dynamic nint nuint", "keyword primitive", { before: BEFORE_NAME, mark: "primitive" }],
      ["async file partial required scoped", "keyword modifier", { before: BEFORE_NAME, mark: "keyword" }],
      ["await", "keyword word-operator", { before: /[\w(]/, mark: "keyword" }],
      ["when yield", "keyword control-flow", { before: BEFORE_NAME, mark: "keyword" }],
      ["alias allows and by equals from global group into join let not on or orderby select where", "keyword", { before: BEFORE_NAME }],
      ["async nameof var", "keyword", { before: /\(/ }],
      ["global", "keyword", { before: /::/ }],
      ["and not or select when where", "keyword", { before: /(?<= )[!(<>[{]/, notAfter: "primitive list" }],
      ["with", "keyword", { before: /\{|$/, after: "plain value class-name property-access keyword" }],
      ["ascending descending", "keyword", { after: "plain value property-access" }],
      ["notnull unmanaged", "keyword", { after: "operator declaration" }],
      ["add get init remove set", "keyword storage", { before: /[;{]|=>|$/, after: "start punctuation value modifier", mark: "keyword" }],

      // The name of a type that is made, with all that qualifies it.
      [/[A-Z][\w.]{0,200}/, "class-name", { after: "declaration" }],

      // Methods and properties have capitals too, so a name's place decides.
      [/[A-Z][\w.]{0,200}(?= *(?:[;{]|$))/, "namespace", { after: "package" }],
      // An attribute is named by its class.
      [/[A-Z][\w.]*/, "class-name decorator annotation function", { after: "attribute" }],
      declaredType,
      genericCall,
      [NAME, "class-name", { before: TYPE_ARGUMENTS }],
      [NAME, "class-name", { before: DECLARED_NAME }],
      [NAME, "property", { after: "list", before: /(?<! ):(?!:)/ }],
      [CAPITALISED, "property", { after: TYPE, before: /[),;]/ }],
      [constant[0], "constant declared-variable", { after: TYPE, before: /=/, mark: "constant" }],
      constant,
      [CAPITALISED, "property", { after: TYPE, before: /=(?!=)|$/ }],
      [CAPITALISED, "property reference", { before: /=(?!=)/, mark: "property" }],
      [CAPITALISED, "property", { before: /\{ *(?:[gs]et|init)\b/ }],
      [CAPITALISED, "class-name", { after: "list", before: /(?<=(?:catch|default|typeof) ?\(\w+)\)/ }],
      [CAPITALISED, "class-name receiver", { before: /\??\./, mark: "class-name" }],
      [CAPITALISED, "class-name", { before: /(?<! )[>?](?!\.)|\) ?[\w(]/ }],
      reference,
      ...declaredNames,
      [NAME, "declared-variable", { after: TYPE, before: /in /, mark: "plain" }],
      [NAME, "parameter", { before: /=>/, after: "list operator", mark: "plain" }],
      receiver,

      [/(?<=^\s*)\[/, "punctuation", { mark: "attribute", notAfter: "operator list" }],
      [/\[(?=[A-Z][^[\]]{0,200}\] ?[\w[])/, "punctuation", { mark: "attribute", after: "list" }],
      ...angleBrackets,
      [/::/, "punctuation"],
      // The colon before the types that constrain a type parameter.
      [/(?<=where \w{1,80} ?):/, "operator", { mark: "declaration" }],
      ...typeSuffixes,
      ...symbols,
      number,
    ],
    // From `class` to the body. A base type is a type even when it takes the arguments of a primary constructor.
    heading: [
      [/(?=[;{}]|=>)/, "", { pop: true }],
      [/:/, "operator", { mark: "declaration" }],
      [/,/, "punctuation", { mark: "declaration" }],
      "brackets",
    ],
    brackets: [[/[([{]/, "punctuation", { until: /[)\]}]/, scope: "", mark: "list", push: "brackets" }], "root"],
  },
};

export default csharp;
