import type { Grammar, Rule } from "@tintline/core";
import { NAME } from "../fragments/names";

const VARIABLE = /\$(?:(?:\w+:(?=\w))?[\w\u00C0-\u1FFF\u3040-\uD7FF]+|[$?^]|\{[^{}]*\})/;

const COMPARISONS = "contains eq ge gt in le like lt match ne notcontains notin notlike notmatch replace split";
/** Each comparison also has a form that minds letter case and one that ignores it. */
const OPERATORS = `${COMPARISONS.replace(/\w+/g, "-$& -c$& -i$&")} -and -as -band -bnot -bor -bxor -f -is -isnot -join -not -or -shl -shr -xor`;

/** After these, a bare word is an argument. */
const IN_COMMAND = "function property plain string variable number";

const quoted = (quote: RegExp, doubled: RegExp, ...content: string[]): Rule => [
  quote,
  "string",
  { scope: "string", push: [[doubled, "escape"], [quote, "", { pop: true, mark: "string" }], ...content] },
];

const powershell: Grammar = {
  name: "powershell",
  aliases: ["ps", "ps1", "psm1", "psd1", "pwsh", "posh"],
  ignoreCase: true,
  wordCharacters: /[\w-]/,
  states: {
    root: [
      [/(?<!`)$/, "", { after: IN_COMMAND, mark: "start" }],
      [/<#/, "comment", { until: /#>/, push: [[/^\s*\.[A-Z]+\b/, "keyword"], [/[^#]+/]] }],
      [/(?<![\w./\\-])#.*/, "comment"],
      [/@"\s*$/, "string", { until: /^\s*"@/, push: "expanded" }],
      [/@'\s*$/, "string", { until: /^\s*'@/ }],
      [/"[^"$`]*"(?!")|'[^']*'(?!')/, "string"],
      quoted(/"/, /""/, "expanded"),
      quoted(/'/, /''/),
      [/`./, "escape"],
      [RegExp(`(?!\\$(?:true|false|null)\\b)${VARIABLE.source}`, "i"), "variable"],
      [/\$(?:true|false)/i, "boolean"],
      [/\$null/i, "keyword"],
      [/(?<!\w)@\w+/, "variable"],
      [NAME, "function", { after: "dot", before: /(?<! )\(/ }],
      [NAME, "property-access", { after: "dot" }],
      [NAME, "function", { after: "function-keyword" }],
      [NAME, "class-name", { after: "declaration" }],
      [/(?:0x[\da-f]+|0b[01]+|(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(?:u?[lsy]|[dnu])?(?:[gkmpt]b)?\b/i, "number"],
      [/[!%&*+<=>?|]/, "operator"],
      [/-(?!-?[a-z])|\.\.(?![/\\])|\/(?![a-z])/i, "operator"],
      [OPERATORS, "operator"],
      [{ word: /--?[a-z]/i }, "property"],
      [NAME, "property", { before: /=/ }],
      ["function filter workflow", "keyword", { notAfter: IN_COMMAND, mark: "function-keyword" }],
      ["in", "keyword", { after: "variable" }],
      ["class enum", "keyword", { notAfter: IN_COMMAND, mark: "declaration" }],
      [
        "begin break catch clean continue data default do dynamicparam else elseif end exit finally for foreach hidden if param process return static switch throw trap try until using while",
        "keyword",
        { notAfter: IN_COMMAND },
      ],
      // Any other word that starts a pipeline or follows a pipe names a command.
      [NAME, "function", { notAfter: IN_COMMAND, before: /(?!(?<! )[.:\\])/ }],
      [/(?<![\w)}])(\[)([a-z][\w.]*)(?=\()/i, ["punctuation", "decorator annotation function"], { mark: "punctuation" }],
      [/(?<![\w)}])\[(?=[a-z])/i, "punctuation", { until: /\]|$/, scope: "", push: "type" }],
      [/::|(?<=[\w"')\]}?])\.(?=[A-Z_a-z"$'])/, "punctuation", { notAfter: "function property plain", mark: "dot" }],
      [/[$(),;@[\]{}]/, "punctuation"],
      // The rest of a path or an address.
      [/[./:\\][^\s"$'(),;`{|}]*/, "", { mark: "plain" }],
    ],
    type: [
      [/[\w.+`]+/, "class-name"],
      [/\[/, "punctuation", { until: /\]|$/, scope: "", push: "type" }],
      [/,/, "punctuation"],
    ],
    expanded: [
      [/`(?:u\{\w{1,6}\}|.)/, "escape"],
      [/\$\(/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\)/, push: "nested" }],
      [VARIABLE, "variable"],
      [/[^"$`]+/],
    ],
    nested: [[/[$@]?\(/, "punctuation", { until: /\)/, scope: "", push: "nested" }], "root"],
  },
};

export default powershell;
