import type { Grammar, Rule, State } from "@tintline/core";
import { NAME } from "../fragments/names";
import { anglePlaceholder, CONTRACTION, TEMPLATE_TAG } from "../fragments/placeholders";
import { ALL_STATES } from "../fragments/stack";

const VARIABLE = /\$(?:(?:\w+:(?=\w))?[\w\u00C0-\u1FFF\u3040-\uD7FF]+|[$?^]|\{[^{}]*\})/;
const AUTOMATIC_NAMES =
  "_ args ConfirmPreference DebugPreference ErrorActionPreference ExecutionContext InformationPreference input LastExitCode Matches " +
  "MyInvocation ProgressPreference PSBoundParameters PSCmdlet PSCommandPath PSItem PSScriptRoot PSVersionTable this VerbosePreference " +
  "WarningPreference WhatIfPreference";
const AUTOMATIC_VARIABLE = RegExp(`\\$(?:${AUTOMATIC_NAMES.replace(/ /g, "|")})\\b`, "i");
const DIGITS = /0x[\da-f]+|0b[01]+|(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/;
const TYPE_SUFFIX = /u?[lsy]|[dnu]/;
const MULTIPLIER = /[gkmpt]b/;
const NUMBER = RegExp(`(?:${DIGITS.source})(?:${TYPE_SUFFIX.source})?(?:${MULTIPLIER.source})?\\b`, "i");
const ATTRIBUTE = /(?<![\w)}])(\[)([a-z][\w.]*)(?=\()/i;
const MEMBER_ACCESS = /::|(?<=[\w"')\]}?])\.(?=[A-Z_a-z"$'])/;
/** The rest of a path or an address. */
const PATH = /[./:\\][^\s"$'(),;`{|}]*/;
const NO_PATH_FOLLOWS = /(?!(?<! )[.:\\])/;
/** `PS>`, `PS C:\app>`, `(venv) PS /home>`, `[host]: PS C:\>` and `C:\>`. */
const PROMPT = /^((?:\(\S+\) |\[\S+\]: ?)?(?:PS ?|PS (?:\w+:|[/\\~])[^<>|]*|[A-Z]:\\[^<>|]*))(>+ ?)/;
const PROMPT_SIGN = "shell-symbol important";

const COMPARISONS = "contains eq ge gt in le like lt match ne notcontains notin notlike notmatch replace split";
const OTHER_OPERATORS = "-and -as -band -bnot -bor -bxor -f -is -isnot -join -not -or -shl -shr -xor";
const CONTROL_FLOW =
  "begin break catch clean continue data default do dynamicparam else elseif end exit finally for foreach if param process " +
  "return switch throw trap try until while";

/** After these, a bare word is an argument. */
const IN_COMMAND = "function property plain string variable number";

/** A string in which a doubled quote stands for one. */
const quoted = (quote: RegExp, doubled: RegExp, text: Rule | string): Rule => [
  quote,
  "string quote",
  { scope: "string", push: [[doubled, "escape"], [quote, "string quote", { pop: true, mark: "string" }], "prompt", text] },
];

const brackets = (opener: RegExp, until: RegExp, push: string): Rule => [opener, "punctuation", { until, scope: "", push }];

/** Once there is a prompt, lines without one are output, unless the command is unfinished. */
const session = (): Record<string, State> => ({
  // A prompt ends whatever the last command left open.
  prompt: [[PROMPT, ["info", PROMPT_SIGN], { mark: "start", pop: ALL_STATES, scope: "command", push: "typed" }]],
  typed: [[/$(?<![,`|] *)/, "", { pop: true, push: "output" }], "unfinished"],
  unfinished: [[/^>> ?/, PROMPT_SIGN, { mark: "start" }], brackets(/\{/, /\}/, "unfinished"), brackets(/\(/, /\)/, "unfinished"), "root"],
  output: [
    "prompt",
    [/^>> ?/, PROMPT_SIGN, { mark: "start", pop: true, scope: "command", push: "typed" }],
    [/^\s*#.*/, "comment"],
    [/.+/, "output"],
  ],
});

const createPowerShell = (): Grammar => ({
  name: "powershell",
  aliases: ["ps", "ps1", "psm1", "psd1", "pwsh", "posh"],
  ignoreCase: true,
  wordCharacters: /[\w-]/,
  states: {
    root: [
      [/(?<!`)$/, "", { after: IN_COMMAND, mark: "start" }],
      "prompt",
      [/<#/, "comment", { until: /#>/, push: [[/^\s*\.[A-Z]+\b/, "keyword doc-tag"], [/[^#]+/]] }],
      [
        /#(?=requires )/i,
        "comment",
        {
          until: /$/,
          push: [
            ["requires", "keyword"],
            [{ word: /[a-z]/i }, "parameter"],
          ],
        },
      ],
      [/(?<![\w./\\-])#.*/, "comment"],
      [/@"\s*$/, "string", { until: /^\s*"@/, push: "expanded" }],
      [/@'\s*$/, "string", { until: /^\s*'@/ }],
      [CONTRACTION],
      quoted(/"/, /""/, "expanded"),
      quoted(/'/, /''/, [/[^']+/]),
      [/`./, "escape"],
      // Most variables are ordinary, so they come first.
      [RegExp(`(?!\\$(?:true|false|null)\\b|${AUTOMATIC_VARIABLE.source})${VARIABLE.source}`, "i"), "variable"],
      [/\$(?:true|false)/i, "boolean"],
      [/\$null/i, "keyword null", { mark: "keyword" }],
      [AUTOMATIC_VARIABLE, "variable builtin-name", { mark: "variable" }],
      [TEMPLATE_TAG],
      anglePlaceholder,
      [/(?<!\w)@\w+/, "variable"],
      [NAME, "property option", { after: "dash", mark: "property" }],
      [NAME, "function method", { after: "dot", before: /(?<! )\(/, mark: "function" }],
      [NAME, "property-access", { after: "dot" }],
      [NAME, "function definition", { after: "function-keyword", mark: "function" }],
      [NAME, "class-name definition", { after: "declaration", mark: "class-name" }],
      [NUMBER, "number"],
      [/[!%&*+<=>?|]/, "operator"],
      [/-(?!-?[a-z])|\.\.(?![/\\])|\/(?![a-z])/i, "operator"],
      // Each comparison also has a form that minds letter case and one that ignores it.
      [`${COMPARISONS.replace(/\w+/g, "-$& -c$& -i$&")} ${OTHER_OPERATORS}`, "operator"],
      [/--?/, "operator", { mark: "dash" }],
      [NAME, "property", { before: /=/ }],
      ["function filter workflow", "keyword storage", { notAfter: IN_COMMAND, mark: "function-keyword" }],
      ["in", "keyword control-flow", { after: "variable", mark: "keyword" }],
      ["class enum", "keyword storage", { notAfter: IN_COMMAND, mark: "declaration" }],
      ["hidden static", "keyword modifier", { notAfter: IN_COMMAND, mark: "keyword" }],
      ["using", "keyword module", { notAfter: IN_COMMAND, mark: "keyword" }],
      [CONTROL_FLOW, "keyword control-flow", { notAfter: IN_COMMAND, mark: "keyword" }],
      // Any other word that starts a pipeline or follows a pipe names a command.
      [{ word: /[A-Z][A-Za-z]+-/ }, "function builtin-name", { notAfter: IN_COMMAND, before: NO_PATH_FOLLOWS, mark: "function" }],
      // A cmdlet with the name of its module.
      [/[A-Z][\w.-]{0,80}\\[A-Z][a-z]+-[A-Z]\w*(?![\w.\\-])/, "function builtin-name", { notAfter: IN_COMMAND, mark: "function" }],
      [/[\w-]+\.exe\b/i, "function", { notAfter: IN_COMMAND }],
      [NAME, "function", { notAfter: IN_COMMAND, before: NO_PATH_FOLLOWS }],
      [ATTRIBUTE, ["punctuation", "decorator annotation function"], { mark: "punctuation", push: "attribute" }],
      brackets(/(?<![\w)}])\[(?=[a-z])/i, /\]|$/, "type"),
      [MEMBER_ACCESS, "punctuation accessor", { notAfter: "function property plain", mark: "dot" }],
      [/[$(),;@[\]{}]/, "punctuation"],
      [PATH, "", { mark: "plain" }],
    ],
    type: [[/[\w.+`]+/, "class-name"], brackets(/\[/, /\]|$/, "type"), [/,/, "punctuation"]],
    attribute: [
      [/\]|$(?<![(,]\s*)/, "punctuation", { pop: true }],
      [NAME, "property parameter", { after: "punctuation", before: /[),=]/, mark: "property" }],
      "root",
    ],
    expanded: [
      [/`(?:u\{[\da-fA-F]{1,6}\}|.)/, "escape"],
      [/\$\(/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\)/, push: "nested" }],
      [VARIABLE, "variable"],
      [/[^"$`]+/],
    ],
    nested: [brackets(/[$@]?\(/, /\)/, "nested"), "root"],
    ...session(),
  },
});

export default /* @__PURE__ */ createPowerShell();
