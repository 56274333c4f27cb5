import type { Grammar, Rule, State } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape, quoted } from "../fragments/literals";
import { boolean, className } from "../fragments/names";

const IDENTIFIER = /[_a-z\u00C0-\uFFFF][\w\u00C0-\uFFFF]*(?:[!?](?!=))?/;
const KEY = /[A-Z_a-z\u00C0-\uFFFF][\w\u00C0-\uFFFF]*[!?]?:(?!\S)/;
const ATOM = /:(?:[A-Z_a-z\u00C0-\uFFFF][\w@\u00C0-\uFFFF]*[!?]?|[!&*+/<=>^|~-]+)/;
const NUMBER = /0[box][\da-f_]+|\d[\d_]*(?:\.\d[\d_]*(?:e[+-]?\d+)?)?/i;
const DOC_HEREDOC = /@(?:module|type)?doc +(?:~[Ss])?("""|''')/;
const DOC_STRING = /@(?:module|type)?doc +"/;
const NO_DOC = /@(?:module|type)?doc +false\b/;
const HEREDOC_END = /^\s*("""|''')/;

const INTERPOLATION = "interpolation-punctuation punctuation";

const code = (opener: RegExp, until: RegExp): Rule => [opener, INTERPOLATION, { scope: "interpolation", until, push: "nested" }];
const expanded: State = [escape, code(/#\{/, /\}/)];
const templateCode = code(/\{/, /\}|(?=^\s*""")/);
const raw: State = [[/\\./]];

/** A key in quotes is an atom, as in `["max-age": 2]`. */
const quotedKey = (quote: string): Rule => [
  RegExp(`${quote}(?=(?:[^${quote}\\\\]|\\\\.){0,200}${quote}:(?!\\S))`),
  "property symbol",
  { until: RegExp(`${quote}:`), push: expanded },
];

/** What opens a sigil, and what closes it with its modifiers. Brackets do not nest. */
const SIGIL_DELIMITERS: readonly (readonly [opener: RegExp, closer: RegExp])[] = [
  [/"""/, /^\s*"""[a-z]*/],
  [/'''/, /^\s*'''[a-z]*/],
  [/"/, /"[a-z]*/i],
  [/'/, /'[a-z]*/i],
  [/\//, /\/[a-z]*/i],
  [/\|/, /\|[a-z]*/i],
  [/\(/, /\)[a-z]*/i],
  [/\[/, /\][a-z]*/i],
  [/\{/, /\}[a-z]*/i],
  [/</, />[a-z]*/i],
];

function sigil(name: RegExp, types: string, content: State): Rule {
  const bodies = SIGIL_DELIMITERS.map(([opener, closer]): Rule => [opener, "", { push: [[closer, "", { pop: 2 }], ...content] }]);
  return [name, types, { before: /(?<!\s)["'(/<[{|]/, scope: types, push: bodies }];
}

const elixir: Grammar = {
  name: "elixir",
  aliases: ["ex", "exs", "iex"],
  states: {
    root: [
      hashComment,
      [DOC_HEREDOC, "comment doc-comment", { until: HEREDOC_END, remember: 1, recall: "same" }],
      [DOC_STRING, "comment doc-comment", { until: /"/, push: raw }],
      [NO_DOC, "comment doc-comment"],
      [/@\w+|&\d+/, "variable"],
      [/~H"""/, "string", { until: /^\s*"""/, scope: "", push: "template" }],
      sigil(/~r/, "regex", expanded),
      sigil(/~[a-z]/, "string", expanded),
      sigil(/~[A-Z][\dA-Z]*/, "string", raw),
      quoted(/"""/, /(?<=^\s*)"""/, expanded),
      quoted(/'''/, /(?<=^\s*)'''/, expanded),
      quotedKey('"'),
      quotedKey("'"),
      [/:"/, "symbol", { until: /"/, push: expanded }],
      [/:'/, "symbol", { until: /'/, push: expanded }],
      quoted(/"/, /"/, expanded),
      // A charlist may span lines, but a lone apostrophe is far more often in a session's output.
      quoted(/'/, /'|$/, expanded),
      // A character stands for its code point.
      [/\?\\?./u, "number"],
      [NUMBER, "number"],
      [KEY, "property symbol"],
      [/::/, "operator"],
      [ATOM, "symbol"],
      [IDENTIFIER, "function definition", { after: "function-keyword" }],
      [IDENTIFIER, "function", { after: "module-dot" }],
      [IDENTIFIER, "function", { after: "dot", before: /(?<! )\(/ }],
      [IDENTIFIER, "property-access", { after: "dot" }],
      ["def defdelegate defguard defguardp defmacro defmacrop defn defnp defp", "keyword storage", { mark: "function-keyword" }],
      ["defexception defimpl defmodule defoverridable defprotocol defstruct", "keyword storage"],
      ["alias import require use", "keyword module", { before: /[:A-Z_]|unquote/ }],
      ["after case catch cond do else end fn for if quote raise receive reraise rescue throw try unless with", "keyword control-flow"],
      ["and in not or when", "keyword word-operator"],
      ["__CALLER__ __DIR__ __ENV__ __MODULE__ __STACKTRACE__", "keyword this"],
      ["nil", "keyword null"],
      boolean,
      className,
      [IDENTIFIER, "function", { after: "pipe" }],
      [IDENTIFIER, "function", { before: /(?<! )\(/ }],
      // Taken whole, so that the `?` of `valid?` starts no character.
      [IDENTIFIER],
      [/\|>/, "operator", { mark: "pipe" }],
      [/\.{2,3}/, "operator"],
      [/\./, "punctuation", { after: "class-name symbol", mark: "module-dot" }],
      [/\./, "punctuation", { mark: "dot" }],
      [/[%(),:;[\]{}]/, "punctuation"],
      [/[!&*+/<=>\\^|~-]/, "operator"],
    ],
    nested: [[/\{/, "punctuation", { until: /\}/, scope: "", push: "nested" }], "root"],
    // HEEx, the HTML of Phoenix.
    template: [
      [/<%!--|<!--/, "comment", { until: /--%?>|(?=^\s*""")/ }],
      code(/<%=?/, /%>|(?=^\s*""")/),
      templateCode,
      [/<\/?(?=[.:a-z])/i, "punctuation", { scope: "tag", until: /\/?>|(?=^\s*""")/, mark: "tag-start", push: "tag" }],
    ],
    tag: [
      [/[\w.:-]+/, "", { after: "tag-start" }],
      [/[\w:@-]+/, "attr-name"],
      [/=/, "punctuation"],
      [/"[^"]*"|'[^']*'/, "attr-value"],
      templateCode,
    ],
  },
};

export default elixir;
