import type { Grammar, Rule, State } from "@tintline/core";

const CONDITIONALS = "ifeq ifneq ifdef ifndef else endif";
const MODIFIERS = "export unexport override private undefine";
const FUNCTIONS =
  "abspath addprefix addsuffix and basename call dir error eval file filter filter-out findstring firstword flavor foreach " +
  "guile if info intcmp join lastword let notdir or origin patsubst realpath shell sort strip subst suffix value warning " +
  "wildcard word wordlist words";

const DELIMITER = "interpolation-punctuation punctuation";
const LINE_END = /(?<!\\)$/;
const ASSIGNMENT = /(?::{1,3}|[!+?])?=/;
/** `$(…)` or `${…}`, with one more level inside. A colon or an equals sign there is not the line's. */
const REFERENCE = /\$[({](?:[^(){}]|[({][^(){}]{0,200}[)}]){0,200}[)}]|\$[^({]/;
const SPECIAL_TARGET = /\.[A-Z][A-Z_]+(?=\s*:)/;

const lineEnd: Rule = [LINE_END, "", { pop: true }];
const modifier: Rule = [MODIFIERS, "keyword modifier", { before: /[^:=?+]|$/ }];
const continuation: Rule = [/\\$/, "escape"];
/** A backslash continues a comment too. */
const comment: Rule = [/#/, "comment", { until: LINE_END, push: [[/.+/]] }];

/** A variable or a call of a function. Brackets of its own kind nest within it, and it ends with its line at the latest. */
const reference = (opener: RegExp, closer: RegExp, content: string): Rule => [
  opener,
  DELIMITER,
  { mark: "reference", scope: "interpolation", push: [[closer, DELIMITER, { pop: true }], content] },
];
const inReference = (opener: RegExp, closer: RegExp, self: string): State => [
  lineEnd,
  [FUNCTIONS, "builtin", { after: "reference", before: /(?<=\s)|\\$/ }],
  [/[\w%*+./:<=?@^-]+/, "variable", { after: "reference" }],
  [opener, "", { until: closer, push: self }],
  [/,/, "punctuation"],
  "text",
];

/** GNU Make. A recipe belongs to whichever shell runs it, so only Make's own syntax is marked there. */
function createMakefile(): Grammar {
  const variableName = RegExp(`(?=(?:[^\\s#$:;=]|${REFERENCE.source}){1,200}?\\s*${ASSIGNMENT.source})`);
  const targets = RegExp(`(?=[^\\s:])(?=(?:[^#$:=]|${REFERENCE.source}){1,999}:(?!:{0,2}=))`);
  const targetVariable = RegExp(`(?=(?:(?:${MODIFIERS.replaceAll(" ", "|")}) +){0,3}${variableName.source})`);
  const toRest = { push: "rest" };

  return {
    name: "makefile",
    aliases: ["make", "mk", "mak", "gnumakefile"],
    wordCharacters: /[\w-]/,
    states: {
      root: [
        // Docs often indent a recipe with spaces.
        [/^(?:\t\s*| +(?!\s|(?:ifn?(?:eq|def)|else|endif)\b|[\w.]+ *[+:?]?=))/, "", { after: "rule", mark: "recipe", push: "recipe" }],
        comment,
        [CONDITIONALS, "keyword control-flow", { after: "rule", push: [[LINE_END, "", { pop: true, mark: "rule" }], "condition"] }],
        [CONDITIONALS, "keyword control-flow", { push: "condition" }],
        ["include -include sinclude vpath load", "keyword module", { before: /[^:=?+]|$/, ...toRest }],
        modifier,
        ["define", "keyword storage", { push: "definition" }],
        [variableName, "", { push: "assignment" }],
        [SPECIAL_TARGET, "builtin", { push: "targets" }],
        [targets, "", { push: "targets" }],
        // A line of calls, or a recipe whose rule the snippet leaves out.
        [/(?=\S)/, "", toRest],
      ],
      rest: [lineEnd, comment, "text"],
      condition: [[CONDITIONALS, "keyword control-flow", { after: "control-flow" }], [/[(),]/, "punctuation"], "rest"],
      assignment: [
        [ASSIGNMENT, "operator assignment", { pop: true, ...toRest }],
        [/(?:[^\s!$+:=?]|[!+?](?!=))+/, "variable"],
        lineEnd,
        "references",
      ],
      targets: [
        [/&?::?/, "punctuation", { pop: true, mark: "colon", push: "prerequisites" }],
        [/[^\s$:]+/, "function definition"],
        lineEnd,
        "references",
      ],
      prerequisites: [
        [LINE_END, "", { pop: true, mark: "rule" }],
        // A variable for these targets alone. Its value runs to the end of the line, past any semicolon.
        [targetVariable, "", { after: "colon", pop: true, push: [modifier, "assignment"] }],
        [/;/, "punctuation", { pop: true, mark: "recipe", push: "recipe" }],
        comment,
        [/\|/, "operator"],
        [ASSIGNMENT, "operator assignment"],
        "text",
        [/[^\s#$:;=\\|]+/, "unquoted"],
      ],
      recipe: [
        [LINE_END, "", { pop: true, mark: "rule" }],
        [/[+@-]+/, "operator", { after: "recipe", mark: "recipe" }],
        [/#.*/, "comment", { after: "recipe" }],
        "text",
      ],
      definition: [[/[^\s$+:=?]+/, "variable"], [ASSIGNMENT, "operator assignment"], [/$/, "", { pop: true, push: "body" }], "references"],
      body: [[/^\s*endef\b/, "keyword storage", { pop: true }], [/^\s*define\b/, "keyword storage", { push: "definition" }], "text"],
      text: [continuation, [/\\./], "references"],
      references: [
        reference(/\$\(/, /\)/, "round"),
        reference(/\$\{/, /\}/, "curly"),
        [/\$\$/, "escape"],
        [/\$[%*+<?@^|]/, "variable builtin-name"],
        [/\$\w/, "variable"],
      ],
      round: inReference(/\(/, /\)/, "round"),
      curly: inReference(/\{/, /\}/, "curly"),
    },
  };
}

export default /* @__PURE__ */ createMakefile();
