import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { escape } from "../fragments/literals";
import { boolean, NAME } from "../fragments/names";

/** The marks after which a word names a command: `start` on a new line, `command` where one must follow. */
const COMMAND = "start command";
const LINE_END = /(?<!\\)$/;

const atCommand: RuleOptions = { after: COMMAND };
const toCommand: RuleOptions = { mark: "command" };

/** Commands between delimiters. Arguments follow the closer. */
const commands = (opener: RegExp, closer: RegExp, types: string, scope?: string, content: State = []): Rule => [
  opener,
  types,
  { ...toCommand, scope, push: [[closer, types, { pop: true }], ...content, "root"] },
];

const expansions = (types: string, scope: string): State => [
  [/\$(?:[a-z_]\w*|[\d!#$*?@-])/i, "variable"],
  [/\$\((?=\()/, types, { until: /\)/, scope, push: "arithmetic" }],
  commands(/\$\(/, /\)/, types, scope),
  commands(/`/, /`/, types, scope, [[/(?<![^\s`])#[^`]*/, "comment"]]),
  [/\$\{/, "variable", { until: /\}|(?<!\\)$/, push: [[/'[^']*'/, "string"], [/\\.|'/], "quotes"] }],
];

/** A heredoc's delimiter. The rest of its line is code, and the body starts on the next. */
const heredoc = (after: string, closer: RegExp): State => {
  const pending = (body: State): State => [
    // With two on a line, the bodies run on to the last one's end.
    [/(?=<<[^<])/, "", { pop: true }],
    [LINE_END, "", { scope: "string", push: [[closer, "", { recall: "same", pop: 2 }], ...body] }],
    "root",
  ];
  return [
    [/["'\\]((?<=\\)\w+|[^"'\\]+)["']?/, "string", { after, remember: 1, push: pending([[/.+/]]) }],
    [/[^\s\d"#&-);<>\\|][^\s&();<>|]*/, "string", { after, remember: 0, push: pending(["expanded"]) }],
  ];
};

const prompt: Rule = [/\$ (?<=^ *\$ )/, "punctuation", toCommand];
const operator: Rule = [/[!&<=>|]/, "operator"];

const bash: Grammar = {
  name: "bash",
  aliases: ["sh", "shell", "zsh", "ksh", "shellscript", "console"],
  wordCharacters: /[\w%*+,./:?@^~-]/,
  states: {
    root: [
      [LINE_END, "", { notAfter: COMMAND, mark: "start" }],
      ...heredoc("heredoc", /^([^)]+)/),
      ...heredoc("indented-heredoc", /^\s*([^\s)][^)]*)/),
      // Once there is a prompt, lines without one are output.
      [prompt[0], "punctuation", { ...toCommand, push: [prompt, [/^(?!\s*(?:[#>]|\$ )|done\b|fi\b).+/, "", { after: "start" }], "root"] }],
      ["if then elif else while until do time coproc function", "keyword", { ...atCommand, ...toCommand }],
      ["fi done esac break continue return", "keyword", atCommand],
      ["for select", "keyword", { ...atCommand, mark: "loop" }],
      ["case", "keyword", { ...atCommand, push: [["in", "keyword", { pop: true, push: "pattern" }], "words"] }],
      [NAME, "variable", { after: "loop", mark: "loop-variable" }],
      ["in", "keyword", { after: "loop-variable" }],
      ["do", "keyword", { after: "loop-variable", ...toCommand }],
      [
        /\w+(?=\+?=|\[)/,
        "variable",
        { ...atCommand, push: [[/(?![^\s&);`|])/, "", { pop: true, ...toCommand }], [/\+?=/, "operator"], "words"] },
      ],
      ["sudo", "function", { ...atCommand, ...toCommand }],
      [
        ". : alias cd declare echo eval exec exit export local printf read readonly set shift source test trap typeset unset",
        "builtin",
        atCommand,
      ],
      [{ word: /[^\d-]|\d+[a-z]/ }, "function", atCommand],
      [{ word: /\w+=/ }, "variable", { before: /=/ }],
      [/\[\[/, "punctuation", { ...atCommand, until: /(?<![^\s)])\]\]|(?=; )/, scope: "", push: [operator, "words"] }],
      [/\((?=\()/, "punctuation", { until: /\)/, scope: "", push: "arithmetic" }],
      "words",
      commands(/\(/, /\)/, "punctuation"),
      [/<<<|[<>]&|&>/, "operator"],
      [/<<-/, "operator", { mark: "indented-heredoc" }],
      [/<</, "operator", { mark: "heredoc" }],
      [/;[&;]+/, "punctuation", { push: "pattern" }],
      [/;|\{(?!\S)/, "punctuation", toCommand],
      [/[&|]/, "operator", toCommand],
      [/!/, "operator", { ...atCommand, ...toCommand }],
      operator,
      [/[)[\]{}]/, "punctuation"],
    ],
    words: [
      [/(?<![^\s&(;|])#.*/, "comment"],
      [{ word: /(?<!\S)-/ }, "property"],
      [{ word: /\d+(?![^\s&);<>\]`|])/ }, "number"],
      boolean,
      // An array, or a group in a file pattern.
      [/(?<=[!*+=?@])\(/, "punctuation", { until: /\)/, scope: "", push: "words" }],
      "quotes",
    ],
    quotes: [
      [/\\.#?/],
      [/'[^']*'|"[^"$\\`]*"/, "string"],
      [/'/, "string", { until: /'/ }],
      [/\$'/, "string", { until: /'/, push: [escape] }],
      [/"|\$"/, "string", { until: /"/, push: "expanded" }],
      ...expansions("punctuation", ""),
    ],
    expanded: [[/[^"$\\`]+/], [/\\["$\\`]/, "escape"], ...expansions("interpolation-punctuation punctuation", "interpolation")],
    pattern: [["esac", "keyword", { pop: true }], [/\)/, "punctuation", { pop: true, ...toCommand }], operator, "words"],
    arithmetic: [
      [/\(/, "punctuation", { until: /\)/, scope: "", push: "arithmetic" }],
      [/\d[\w#]*/, "number"],
      [/\w+/, "variable"],
      [/[!%&*+/:<=>?^|~-]/, "operator"],
      [/[,;[\]]/, "punctuation"],
      "quotes",
    ],
  },
};

export default bash;
