import type { Grammar, Rule, State } from "@tintline/core";
import { NAME } from "../fragments/names";

const comment: Rule = [/#(?<=^\s*#).*/, "comment"];
/** Holds on to the end of its line, so that the instruction does not end there. */
const innerComment: Rule = [comment[0], "comment", { push: [[/^/, "", { pop: true }]] }];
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
  const rest: State = [innerComment, [end, "", { pop: true }], "heredoc", "arguments"];
  return [
    comment,
    ["from", "keyword", { push: [["as", "keyword"], ...rest] }],
    ["healthcheck", "keyword", { push: [["cmd none", "keyword"], ...rest] }],
    ["arg env label", "keyword", { push: [[{ word: /(?<!\S)/ }, "property", { before: /=/ }], ...rest] }],
    ["run", "keyword", { mark: "command", push: ["shell", ...rest] }],
    ["onbuild", "keyword"],
    ["add cmd copy entrypoint expose maintainer shell stopsignal user volume workdir", "keyword", { push: rest }],
    // A fragment that starts inside an instruction.
    [/(?=[^\s#])/, "", { push: rest }],
  ];
};

const BACKSLASH_END = /$(?<=[^\s\\]\s*)/;
const BACKTICK_END = /$(?<=[^\s`]\s*)/;

const docker: Grammar = {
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
      ["if then elif else while until do", "keyword", { after: "command", mark: "command" }],
      ["for case esac fi done", "keyword", { after: "command" }],
      [/--\S+/, "property", { after: "command", mark: "command" }],
      [{ word: /\w+=/ }, "variable", { before: /=/, after: "command" }],
      [NAME, "function", { after: "command" }],
      [/(?<![<>])&|\|/, "operator", { mark: "command" }],
      [/[(;]/, "punctuation", { mark: "command" }],
    ],
    heredoc: [heredoc],
    arguments: [
      [/\\./],
      [/"[^"$\\]*"/, "string"],
      [/"/, "string", { until: RegExp(`"|${BACKSLASH_END.source}`), push: [innerComment, [/\\./, "escape"], variable] }],
      [/'/, "string", { until: RegExp(`'|${BACKSLASH_END.source}`), push: [innerComment] }],
      variable,
      [{ word: /-/ }, "property"],
      [/\d+(?![^\s/])/, "number"],
      [/[&<=>|]/, "operator"],
      [/[),;[\]]/, "punctuation"],
    ],
  },
};

export default docker;
