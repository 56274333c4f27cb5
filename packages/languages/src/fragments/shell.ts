import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { escape, quoted } from "./literals";
import { boolean, NAME } from "./names";
import { anglePlaceholder, CONTRACTION, TEMPLATE_TAG } from "./placeholders";
import { ALL_STATES } from "./stack";

/** The marks after which a word names a command: `start` on a new line, `command` where one must follow. */
const COMMAND = "start command";
export const CONTROL = "keyword control-flow";
export const PROMPT_SIGN = "shell-symbol important";
export const SHELL_WORD = /[\w%*+,./:?@^~-]/;

export const atCommand: RuleOptions = { after: COMMAND };
export const toCommand: RuleOptions = { mark: "command" };
export const beforeCommand: RuleOptions = { after: COMMAND, mark: "command" };
/** The options of a prompt, which ends whatever the last command left open. */
export const toTyped: RuleOptions = { mark: "command", pop: ALL_STATES, scope: "command", push: "typed" };

const LINE_END = /(?<!\\)$/;
const STATEMENT_END = /(?=[&);`|])|(?<!\\)$/;
const WORD_END = /(?=[\s&);`|]|$)/;
/** A typed line that asks for no other. */
const COMPLETE_LINE_END = /$(?<![\\|] *|&& *)/;
const CONTINUATION_PROMPT = /^>(?: |$)/;

/** An argument takes the blank that follows it, so that a run of arguments is one token. */
const ARGUMENT = /[^\s"$&-);<>[-\]`|]+ ?/;
const VALUE = /[^\s"$&-);<>[-\]`|]+/;
const OPTION = /(?<!\S)-[^\s"$&-);<>[-\]`|]+ ?/;
const NUMBER = /\d+(?:\.\d+)?(?![^\s&);<>\]`|])/;
/** `<<TOKEN>>` is a placeholder. */
const HEREDOC_OPERATOR = /<<(?![\w-]+>>)|<<(?<=cat <<)/;

const operator: Rule = [/[!&<=>|]/, "operator"];
const value: Rule = [VALUE, "unquoted"];

/**
 * The states of the shell, for scripts and sessions alike. The grammar adds the state `prompt`.
 *
 * @param commands The name of the state for a list of commands.
 * @param lineStart A source for the place where a line's own text starts.
 * @param inner What may interrupt a string or a bracket. A session has prompts there too; in a script they are text.
 * @param inHeredoc The same for a heredoc.
 */
export function shellStates(commands: string, lineStart: string, inner: State = [], inHeredoc: State = []): Grammar["states"] {
  /** Commands between delimiters. Arguments follow the closer. */
  const nested = (opener: RegExp, closer: RegExp, types: string, scope?: string, ...content: State): Rule => [
    opener,
    types,
    { ...toCommand, scope, push: [[closer, types, { pop: true }], ...content, ...inner, commands] },
  ];

  const expansions = (types: string, scope: string): State => [
    [/\$(?:[\d!#$*?@-]|\w+)/, "variable"],
    // Bash 5.3 runs these commands in the current shell.
    nested(/\$\{[ |]/, /\}/, types, scope),
    // Two braces begin a template's tag.
    [
      /\$\{(?!\{)/,
      "variable punctuation",
      { name: "variable", mark: "variable", scope: "variable", until: /\}|(?<!\\)$/, push: "parameter" },
    ],
    [/\$\((?=\()/, types, { until: /\)/, scope, push: "arithmetic" }],
    nested(/\$\(/, /\)/, types, scope),
    nested(/`/, /`/, types, scope, [/(?<![^\s`])#[^`]*/, "comment"]),
  ];

  /** A heredoc's delimiter. The rest of its line is code, and the body starts on the next. */
  const heredoc = (after: string, closer: RegExp, delimiter: RegExp, text: Rule | string): State => {
    const body = (pop: number): State => [[closer, "", { recall: "same", pop }], ...inHeredoc, text];
    return [
      [delimiter, "string", { after, before: /[^<]*<</, remember: 1, nextLine: true, scope: "string unquoted", push: body(1) }],
      // The last on a line waits in a state, since a backslash may continue the line.
      [
        delimiter,
        "string",
        { after, remember: 1, push: [[LINE_END, "", { scope: "string unquoted", push: body(2) }], ...inner, commands] },
      ],
    ];
  };
  /** Only a quoted delimiter can have blanks, so most lines of other bodies need not be compared with it. */
  const heredocs = (after: string, indent: string): State => [
    ...heredoc(after, RegExp(`${indent}([^\\s)][^)]*)`), /["'\\]((?<=\\)\w+|[^"'\\]+)["']?/, [/.+/]),
    ...heredoc(after, RegExp(`${indent}([^\\s)]+)(?![^)])`), /([^\s\d"#&-);<>\\|][^\s&();<>`|]*)/, "expanded"),
  ];

  return {
    [commands]: [
      [LINE_END, "", { notAfter: COMMAND, mark: "start" }],
      ...heredocs("heredoc", lineStart),
      ...heredocs("indented-heredoc", `${lineStart}\\s*`),
      "prompt",
      ["if then elif else while until do time coproc", CONTROL, beforeCommand],
      ["function", "keyword storage", beforeCommand],
      ["fi done esac break continue return", CONTROL, { ...atCommand, mark: "keyword" }],
      ["for select", CONTROL, { ...atCommand, mark: "loop" }],
      ["case", CONTROL, { ...atCommand, push: [["in", CONTROL, { pop: true, push: "pattern" }], [LINE_END, "", { pop: true }], "words"] }],
      [NAME, "variable", { after: "loop", mark: "loop-variable" }],
      ["in", CONTROL, { after: "loop-variable", mark: "keyword" }],
      ["do", CONTROL, { after: "loop-variable", ...toCommand }],
      [/\w+(?=\+?=|\[)/, "variable", { ...atCommand, push: [[WORD_END, "", { pop: true, ...toCommand }], "value"] }],
      ["sudo", "function", beforeCommand],
      [
        "alias declare export local readonly typeset",
        "builtin modifier",
        { ...atCommand, mark: "builtin", push: [[STATEMENT_END, "", { pop: true }], [/(?<!\S)\w+/, "variable"], "value"] },
      ],
      [
        ". : cd command echo eval exec exit false getopts hash kill popd printf pushd pwd read set shift source test trap true type umask unset wait",
        "builtin",
        atCommand,
      ],
      [NAME, "function definition", { ...atCommand, before: /\(\)/, mark: "function" }],
      [{ word: /[^\d-]|\d+[a-z]/ }, "function", atCommand],
      [/\[\[/, "punctuation", { ...atCommand, until: /(?<![^\s)])\]\]|(?=; )/, scope: "", push: "test" }],
      [/\[(?= )/, "punctuation", { ...atCommand, until: /\]|(?<!\\)$/, scope: "", push: "test" }],
      [/\((?=\()/, "punctuation", { until: /\)/, scope: "", push: "arithmetic" }],
      [/\\$/, "escape", beforeCommand],
      "words",
      nested(/\(/, /\)/, "punctuation"),
      [/<<<|[<>]&|&>/, "operator"],
      [/<<-/, "operator", { mark: "indented-heredoc" }],
      [HEREDOC_OPERATOR, "operator", { mark: "heredoc" }],
      [/;[&;]+/, "punctuation", { push: "pattern" }],
      [/;|\{(?!\S)/, "punctuation", toCommand],
      [/&&?|\|\|/, "operator logical", toCommand],
      [/\|/, "operator", toCommand],
      [/!/, "operator", beforeCommand],
      operator,
      [/[)[\]}]/, "punctuation"],
      [ARGUMENT, "unquoted", { mark: "plain" }],
    ],
    words: [
      [/(?<![^\s&(;|])#.*/, "comment"],
      [OPTION, "property option", { mark: "property" }],
      [NUMBER, "number"],
      boolean,
      // An array, or a group in a file pattern.
      [/(?<=[!*+=?@])\(/, "punctuation", { until: /\)/, scope: "", push: [...inner, "value"] }],
      anglePlaceholder,
      [CONTRACTION, "unquoted"],
      "quotes",
      [TEMPLATE_TAG, "unquoted"],
    ],
    value: [[/=|\+=/, "operator"], "words", [/[[\]]/, "punctuation"], value],
    test: [[/-[a-z]+(?!\S)/i, "operator"], "words", operator],
    quotes: [
      ...expansions("punctuation", ""),
      [/\\.?#?/, "escape"],
      quoted(/'/, /'/, [...inner, [/[^']+/]]),
      quoted(/\$'/, /'/, [escape]),
      quoted(/"|\$"/, /"/, [...inner, "expanded"]),
    ],
    expanded: [[/[^"$\\`]+/], [/\\(?:["$\\`]|$)/, "escape"], ...expansions("interpolation-punctuation punctuation", "interpolation")],
    parameter: [[/\w+/], [/:[+=?-]?|[!#%*/@]/, "operator"], [/'(?![^']*')/], "quotes"],
    pattern: [
      ...inner,
      ["esac", CONTROL, { pop: true, mark: "keyword" }],
      [/\)/, "punctuation", { pop: true, ...toCommand }],
      operator,
      "words",
      [VALUE, "unquoted glob"],
    ],
    arithmetic: [
      [/\(/, "punctuation", { until: /\)/, scope: "", push: "arithmetic" }],
      [/\d[\w#]*/, "number"],
      [/\w+/, "variable"],
      [/[!%&*+/:<=>?^|~-]/, "operator"],
      [/[,;[\]]/, "punctuation"],
      "quotes",
    ],

    // Once there is a prompt, lines without one are output, unless the command is unfinished.
    typed: [[COMPLETE_LINE_END, "", { pop: true, push: "output" }], "unfinished"],
    block: [["fi done", CONTROL, { ...atCommand, pop: true }], "unfinished"],
    unfinished: [
      "continuation",
      ["if while until", CONTROL, { ...beforeCommand, push: "block" }],
      ["for select", CONTROL, { ...atCommand, mark: "loop", push: "block" }],
      commands,
    ],
    continuation: [
      [CONTINUATION_PROMPT, PROMPT_SIGN, beforeCommand],
      [CONTINUATION_PROMPT, PROMPT_SIGN],
    ],
    output: ["prompt", [/#.*/, "comment"], [/\S.*/, "output"]],
  } as Record<string, State> as Grammar["states"];
}
