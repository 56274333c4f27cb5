import type { Grammar, Rule, RuleOptions } from "@tintline/core";
import { quoted } from "../fragments/literals";
import { TEMPLATE_TAG } from "../fragments/placeholders";
import lua from "./lua";

const BLOCKS = "events http limit_except mail server stream";
/** Blocks whose lines are data. */
const TABLES = "charset_map geo map split_clients types";
const VALUE_WORDS = "all alert break crit debug default emerg error info last none notice permanent redirect warn";

/** With its unit of size or time. */
const NUMBER = /(?<=[\s=])\d+(?:\.\d+)?(?:ms|[dghkmswy])?(?![^\s;)])/i;
const ARGUMENT = /(?:[^\s"$';{}]|\$(?![\w{]))[^\s$;{}]*/;
const WORD_END = /(?<=\s)|;|$/;
/** Unless it is quoted, an expression has no blank or brace. */
const REGEX = /[^\s"';{][^\s;{]*/;
/** The group is the indentation of the directive, which the closing brace shares. */
const LUA_BLOCK = /\{(?=\s*$)(?<=^(\s*)\S.*)/;

const comment: Rule = [/(?<![^\s;{}])#.*/, "comment"];
const variable: Rule = [/\$(?:\w+|\{\w+\})/, "variable"];
const escape: Rule = [/\\["'\\nrt]/, "escape"];
const toArguments: RuleOptions = { push: "arguments" };

const createNginx = (): Grammar => ({
  name: "nginx",
  aliases: ["nginxconf"],
  states: {
    root: [
      comment,
      [TEMPLATE_TAG, "unquoted"],
      [/[;{}]/, "punctuation"],
      [BLOCKS, "keyword storage", { before: /\{|$/ }],
      [TABLES, "keyword storage", { push: [[/\{/, "punctuation", { pop: true, push: "table" }], "arguments"] }],
      ["location upstream", "keyword storage", { push: "location" }],
      ["if", "keyword control-flow", { push: "condition" }],
      ["return break", "keyword control-flow", toArguments],
      ["rewrite fastcgi_split_path_info", "keyword", { mark: "matches", ...toArguments }],
      [{ word: /\w+_by_lua_block/ }, "keyword", { push: "lua" }],
      [{ word: /[a-z]/i }, "keyword", toArguments],
    ],
    arguments: [[TEMPLATE_TAG, "unquoted"], [/[;{}]/, "punctuation", { pop: true }], "values"],
    location: [[/=|\^~/, "operator"], [/[^\s"#$';{}~][^\s;{}]*/, "class-name", { notAfter: "matches" }], "arguments"],
    condition: [
      [/[()]/, "punctuation"],
      [/!?(?:=|-[defx]\b)/, "operator"],
      // The last bracket closes the condition.
      [/[^\s"'][^\s{]*?(?=\)?(?:[\s{]|$))/, "regex", { after: "matches" }],
      [/[^\s!"#$');{}~][^\s$);{}]*/, "unquoted"],
      "arguments",
    ],
    table: [[/\}/, "punctuation", { pop: true }], [/;/, "punctuation"], "values"],
    values: [
      comment,
      quoted(/"/, /"/, [escape, variable]),
      quoted(/'/, /'/, [escape, variable]),
      [REGEX, "regex", { after: "matches" }],
      [/(?<!\S)!?~\*?/, "operator", { mark: "matches" }],
      variable,
      ["on off", "boolean", { before: WORD_END }],
      [VALUE_WORDS, "value-word", { before: WORD_END }],
      [NUMBER, "number"],
      [/(?<!\S)(\w*)(=)/, ["parameter", "operator"]],
      [ARGUMENT, "unquoted"],
    ],
    lua: [
      [
        LUA_BLOCK,
        "punctuation",
        { pop: true, remember: 1, embed: lua, namesEmbed: true, push: [[/^(\s*)\}/, "punctuation", { recall: "same", pop: true }]] },
      ],
      [/\{/, "punctuation", { pop: true, until: /\}(?![^}]*\})|$/, scope: "", embed: lua, namesEmbed: true }],
      "arguments",
    ],
  },
});

export default /* @__PURE__ */ createNginx();
