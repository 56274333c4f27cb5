import type { Grammar, Rule, State } from "@tintline/core";
import { scriptAndStyle } from "../fragments/html";
import { entity, markupComment, openTag, tag } from "../fragments/tags";
import bash from "./bash";
import css from "./css";
import javascript from "./javascript";
import json from "./json";
import jsx from "./jsx";
import markup from "./markup";
import python from "./python";
import tsx from "./tsx";
import typescript from "./typescript";
import yaml from "./yaml";

const LINK_TARGET = /\](?:\((?:[^()]|\([^()]*\)){0,999}\)?|\[[^[\]]*\]?)/;

/** A blank line, or one that begins another block. It also ends all that the paragraph has left open. */
const paragraphEnd: Rule = [
  /^(?=\s*(?:$|[>|]|```|~~~|<!--|<s(?:cript|tyle)|\[[^\]]*\]:|[*=_-][\s*=_-]*$|(?:#+|[*+-]|\d+[.)])\s))/,
  "",
  { notAfter: "paragraph-start", pop: true },
];

const span = (scope: string, opener: RegExp, until: RegExp): Rule => [opener, "punctuation", { scope, until, push: "inline" }];

const inline: State = [
  paragraphEnd,
  [/\\[!-/:-@[-`{-~]/, "escape"],
  [/`+/, "code-snippet code keyword", { until: /`+/, remember: 0, recall: "same", push: [paragraphEnd, [/`+|[^`]+/]] }],
  // Bold text is often wrapped, so it needs no end in sight, unless it may be a power or a glob: `2**8`, `**/*.js`.
  span("bold", /\*\*(?=[^\s*]|\*\w)(?:(?<![\w/]..)(?![,./)])|(?=.{1,200}\*\*))/, /(?<=\S)\*\*/),
  span("bold", /\b__(?=\S.{0,200}__\b)/, /(?<=\S)__/),
  span("italic", /\*(?=[^\s*](?:[^*]|\*\*){0,200}(?<=\S)\*)/, /(?<=\S)\*/),
  span("italic", /(?<![\p{L}\d_])_(?=[^\s_].{0,200}_\b)/u, /(?<=\S)_(?![\p{L}\d])/u),
  span("strike", /~~(?=\S.{0,200}~~)/, /~~/),
  [/!?\[(?=(?:[^[\]]|\[[^[\]]*\]){0,500}\][([])/, "url", { until: LINK_TARGET, push: "inline" }],
  // The end of a link whose text began on an earlier line.
  [LINK_TARGET, "url"],
  [/<\w[\w+.-]*[:@][^\s<>]*>|https?:\/\/(?:[^\s"()*<>\]`|]|\(\w*\)){1,999}(?<![!,.:;?_])|\[\^[\w-]+\]/, "url"],
  markupComment,
  openTag([[/^$/, "", { pop: true }], ...tag], /<\/?(?=[a-z][\w.-]*(?:\/?>|\s[^<>]*[="'>]|$))/i),
  entity,
  [/\|/, "punctuation"],
  // Text, up to the next character that may begin any of the above.
  [/.[^!&*<[-`h|~]*(?:h(?!ttp)[^!&*<[-`h|~]*){0,99}/],
];

/** A heading embeds its text, so that what it leaves open ends with its line. */
const heading: Grammar = { name: "markdown", states: { root: inline, inline } };

/** Fenced code. The language is given each line without its `margin`; `indent` is what may precede the closing fence. */
const fences = (place: string, indent: string, margin: State): Rule[] =>
  ["`", "~"].map((mark) => [
    RegExp(`${place}(${mark}{3,})${mark === "`" ? "(?![^`]*`)" : ""}([\\s.{]*)([\\w#+-]*)(.*)`),
    ["punctuation", "", "code-language", ""],
    {
      scope: "code-block",
      remember: 1,
      embed: 3,
      push: [[RegExp(`^${indent}(${mark}{3,})\\s*$`), "punctuation", { recall: "asLong", pop: true }], ...margin],
    },
  ]);

const LIST_MARKER = /(?:[*+-]|\d{1,9}[.)])(?: \[[ x]\])?(?!\S)/i;

const markdown: Grammar = {
  name: "markdown",
  aliases: ["md", "mdx", "gfm"],
  embeds: [javascript, jsx, typescript, tsx, css, markup, json, yaml, python, bash],
  states: {
    root: [
      [/^---\s*$/, "punctuation", { after: "start", scope: "front-matter", until: /^(?:---|\.\.\.)\s*$/, embed: yaml }],
      [/^(?: {4}|\t).*/, "code-block"],
      // Front matter is on the first line or nowhere.
      [/$/],
      "block",
    ],
    // In a list, indentation makes no code.
    list: [[/^(?=\S)/, "", { pop: true }], "block"],
    block: [
      // A rule for each usual column, since what is remembered cannot say how many blanks to drop.
      ...[8, 6, 4, 3, 2, 0].flatMap((column) =>
        fences(`(?<=.{${column}})`, `\\s{0,${column < 8 ? column + 3 : ""}}`, column ? [[RegExp(`^ {1,${column}}`)]] : []),
      ),
      "rule",
      [LIST_MARKER, "list punctuation", { pop: true, push: "list" }],
      [/>/, "blockquote punctuation", { push: "quote" }],
      "leaf",
    ],
    quote: [
      [/^/, "", { pop: true }],
      ...fences("", "[\\s>]*", [
        [/^\s*>+ ?(?:> ){0,9}/, "blockquote punctuation"],
        [/^/, "", { pop: true }],
      ]),
      "rule",
      [LIST_MARKER, "list punctuation"],
      [/>/, "blockquote punctuation"],
      "leaf",
    ],
    rule: [[/([*_-])(?: *\1){2,99}\s*$/, "hr punctuation"]],
    leaf: [
      [/#{1,6}(?!\S)/, "punctuation", { scope: "title important", until: /$/, embed: heading }],
      [/\|[\s:|-]*$/, "punctuation"],
      [/(\[[^[\]^]+\])(:\s*)(\S*)/, ["url", "punctuation", "url"]],
      markupComment,
      ...scriptAndStyle,
      [/(?=\S)/, "", { push: "paragraph", mark: "paragraph-start" }],
    ],
    paragraph: [[/^ {0,3}(?:=+|-+)\s*$/, "title important punctuation", { notAfter: "paragraph-start", pop: true }], "inline"],
    inline,
  },
};

export default markdown;
