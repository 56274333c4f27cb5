import type { Grammar, Rule, State } from "@tintline/core";
import { NAME } from "../fragments/names";

const comment: Rule = [/#(?<=^\s*#).*/, "comment"];
/** Holds on to the end of its line, so that the instruction does not end there. */
const innerComment: Rule = [comment[0], "comment", { push: [[/^/, "", { pop: true }]] }];
const variable: Rule = [/\$(?:\w+|\{[^${}]*\})/, "variable"];
const shellComment: Rule = [/#(?<=\s#).*/, "comment"];

/** Neither a shift, as in `$((1 << n))`, nor a placeholder, as in `<<TOKEN>>`. */
const HEREDOC = /(?<!<)(<<-?\s*)(["'\\]?)([A-Z_a-z][\w.-]*)(?![\w.-]| *\)|>>)(["']?)/;
const HEREDOC_TYPES = ["operator", "string", "string", "string"];

const heredocBody = (pop: number): State => [[/^\s*(\S.*)/, "", { recall: "same", pop }], [/.+/]];

/** Bodies start on the next line. The last on a line waits in a state, since a backslash may continue the line. */
const heredocs = (): State => [
  [HEREDOC, HEREDOC_TYPES, { before: /[^<]*<<[^<]/, remember: 3, nextLine: true, scope: "string unquoted", push: heredocBody(1) }],
  [
    HEREDOC,
    HEREDOC_TYPES,
    {
      pop: true,
      remember: 3,
      push: [[/(?<!\\)$/, "", { scope: "string unquoted", push: heredocBody(2) }], "heredoc", "arguments", shellComment],
    },
  ],
];

/** An instruction runs to `end`, over any comments and blank lines after a continued line. */
const instructions = (end: RegExp): State => {
  const rest: State = [innerComment, [end, "", { pop: true }], "heredoc", "arguments"];
  return [
    comment,
    ["from", "keyword", { push: [["as", "keyword"], ...rest] }],
    ["healthcheck", "keyword", { push: [["cmd none", "keyword"], ...rest] }],
    ["arg env label", "keyword", { push: [[{ word: /(?<!\S)/ }, "property", { before: /=/ }], ...rest] }],
    ["run", "keyword", { mark: "command", push: ["shell", ...rest, shellComment] }],
    ["cmd entrypoint", "keyword", { push: [...rest, shellComment] }],
    ["onbuild", "keyword"],
    ["add copy expose maintainer shell stopsignal user volume workdir", "keyword", { push: rest }],
    // A fragment that starts inside an instruction.
    [/(?=[^\s#])/, "", { push: rest }],
  ];
};

const BACKSLASH_END = /$(?<=[^\s\\]\s*)/;
const BACKTICK_END = /$(?<=[^\s`]\s*)/;

const createDocker = (): Grammar => ({
  name: "docker",
  aliases: ["dockerfile", "containerfile"],
  ignoreCase: true,
  wordCharacters: /[\w./:@-]/,
  states: {
    root: [
      // Windows images choose another escape character.
      [/^#\s*escape\s*=\s*`.*/i, "comment", { after: "start", push: instructions(BACKTICK_END) }],
      ...instructions(BACKSLASH_END),
    ],
    // Enough of the shell to pick out commands. Docker ends an instruction whatever the shell has left open.
    shell: [
      ["if then elif else while until do", "keyword control-flow", { after: "command", mark: "command" }],
      ["for case esac fi done", "keyword control-flow", { after: "command", mark: "keyword" }],
      [/--\S+/, "property option", { after: "command", mark: "command" }],
      [{ word: /\w+=/ }, "variable", { before: /=/, after: "command" }],
      [NAME, "function", { after: "command" }],
      [/(?<![<>])&|\|/, "operator", { mark: "command" }],
      [/[(;]/, "punctuation", { mark: "command" }],
    ],
    heredoc: heredocs(),
    arguments: [
      [/\\./],
      [/"[^"$\\]*"/, "string"],
      [/"/, "string", { until: /"|$(?<=[^\s\\]\s*)/, push: [innerComment, [/\\./, "escape"], variable] }],
      [/'/, "string", { until: /'|$(?<=[^\s\\]\s*)/, push: [innerComment] }],
      variable,
      [{ word: /-/ }, "property option", { mark: "property" }],
      [/\d+(?![^\s/])/, "number"],
      [/[&<=>|]/, "operator"],
      [/[),;[\]]/, "punctuation"],
    ],
  },
});

export default /* @__PURE__ */ createDocker();
