import type { Grammar, Rule, State } from "@tintline/core";
import bash from "./bash";

const comment: Rule = [/^(\s*)(#.*)/, ["", "comment"]];
const variable: Rule = [/\$(?:\w+|\{[^${}]*\})/, "variable"];

/** The body starts on the next line. With two on a line, the bodies run on to the last one's end. */
const heredoc: Rule = [
  /(?<!\S)(<<-?)(["']?)([A-Z_a-z][\w.-]*)(["']?)/,
  ["operator", "string", "string", "string"],
  {
    pop: true,
    remember: 3,
    push: [[/$/, "", { scope: "string", push: [[/^\s*(\S.*)/, "", { recall: "same", pop: 2 }]] }], "heredoc", "arguments"],
  },
];

/** An instruction runs to `end`, over any comments and blank lines after a continued line. */
const instructions = (end: RegExp): State => {
  const rest: State = [comment, [end, "", { pop: true }], "heredoc", "arguments"];
  return [
    comment,
    ["from", "keyword", { push: [["as", "keyword"], ...rest] }],
    ["healthcheck", "keyword", { push: [["cmd none", "keyword"], ...rest] }],
    ["arg env label", "keyword", { push: [[{ word: /(?<!\S)/ }, "property", { before: /=/ }], ...rest] }],
    ["onbuild", "keyword"],
    ["add cmd copy entrypoint expose maintainer run shell stopsignal user volume workdir", "keyword", { push: rest }],
    // A fragment that starts inside an instruction.
    [/(?=[^\s#])/, "", { push: rest }],
  ];
};

const BACKSLASH_END = /$(?<=[^\s\\]\s*)(?<!^\s*#.*)/;
const BACKTICK_END = /$(?<=[^\s`]\s*)(?<!^\s*#.*)/;

const docker: Grammar = {
  name: "docker",
  aliases: ["dockerfile", "containerfile"],
  ignoreCase: true,
  wordCharacters: /[\w./:@-]/,
  states: {
    root: [
      // Windows images choose another escape character, and have another shell.
      [/^#\s*escape\s*=\s*`.*/i, "comment", { after: "start", push: instructions(BACKTICK_END) }],
      ["run", "keyword", { before: /[^[]/, embed: bash, push: "shell" }],
      ...instructions(BACKSLASH_END),
    ],
    shell: [comment, [BACKSLASH_END, "", { pop: true }], [/--(?:mount=(?:type|target|id)|network|security)=\S+/, "property"], "heredoc"],
    heredoc: [heredoc],
    arguments: [
      [/\\./],
      [/"/, "string", { until: RegExp(`"|${BACKSLASH_END.source}`), push: [comment, [/\\./, "escape"], variable] }],
      [/'/, "string", { until: RegExp(`'|${BACKSLASH_END.source}`), push: [comment] }],
      variable,
      [/(?<!\S)--[\w-]+/, "property"],
      [/\d+(?![^\s/])/, "number"],
      [/[&<=>|]/, "operator"],
      [/[,;[\]]/, "punctuation"],
    ],
  },
};

export default docker;
