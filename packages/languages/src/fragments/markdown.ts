import type { Rule, State } from "@tintline/core";
import yaml from "../grammars/yaml";
import { hashComment } from "./comments";
import { doubleQuoted, number, singleQuoted } from "./literals";
import { boolean, NAME } from "./names";
import { entity, markupComment } from "./tag-literals";

const QUOTE_TABLE_OR_FENCE = /[>|]|```|~~~/;
const RAW_HTML = /<!--|<script|<style/;
const LINK_DEFINITION = /\[[^\]]*\]:/;
const RULE_OR_UNDERLINE = /[*=_-][\s*=_-]*$/;
const HEADING_OR_ITEM = /(?:#+|[*+-]|\d+[.)])\s/;
const BLOCK_STARTS = [QUOTE_TABLE_OR_FENCE, RAW_HTML, LINK_DEFINITION, RULE_OR_UNDERLINE, HEADING_OR_ITEM];
/** A blank line, or one that begins another block. */
const PARAGRAPH_END = RegExp(`^(?=\\s*(?:$|${BLOCK_STARTS.map(({ source }) => source).join("|")}))`);
const LIST_MARKER = /(?:[*+-]|\d{1,9}[.)])(?: \[[ Xx]\])?(?!\S)/;

/** Backticks with their match on the line. After a word and before a blank, they end a span from the line above. */
const CODE_START = /(?<!`|\w(?=`+[\s),.]))(`+)(?!`)(?=.{1,999}?(?<!`)\1(?!`))/;
// After a slash, stars are a glob. Between a word and its punctuation, they end a span from the line above.
const BOLD_START = /(?<!\/|\w(?=\*\*[),.]))\*\*(?=[^\s*]|\*\w)(?=.{0,500}\S\*\*)/;
const ITALIC_START = /(?<![\w/]\*)(?<!\/)\*(?=[^\s*](?:[^*]|\*\*){0,500}(?<=\S)\*)/;
const LINK_START = /\[(?=(?:[^[\]]|\[[^[\]]*\]){0,500}\][([])/;
const IMAGE_START = RegExp(`!${LINK_START.source}`);
const INLINE_TARGET = /(\]\()((?:[^()]|\([^()]*\)){0,999})(\)?)/;
const LABEL_TARGET = /(\]\[)([^[\]]*)(\]?)/;
/** An address in angle brackets, or a footnote. */
const AUTOLINK = /<\w[\w+.-]*[:@][^\s<>]*>|\[\^[\w-]+\]/;
const BARE_ADDRESS = /https?:\/\/(?:[^\s"()*<>\]`|]|\(\w*\)){1,999}(?<![!,.:;?_])/;

/** Text, up to the next character that may begin anything else. From a colon, it steps back over `https`. */
const TEXT = /.[^!&*:<[-`{|~]*(?<!\bh[pst]{0,4})/;

/** Emphasis opens only if it can close on its line, as in VS Code: a line cannot know whether a later one will. */
const span = (scope: string, opener: RegExp, until: RegExp): Rule => [opener, "punctuation", { scope, until, push: "inline" }];

/** An address in a link's text is text. The target of an image there, as in `[![Build](badge)](report)`, does not end it. */
const linkText = (mark?: string): State => [[/(?=\][([])|$/, "", { pop: true, mark, notAfter: "image" }], [BARE_ADDRESS], "inline"];

const inline = (dialect: State): State => [
  [/\\[!-/:-@[-`{-~]/, "escape"],
  [CODE_START, "code-snippet code keyword", { until: /`+/, remember: 1, recall: "same", push: [[/`+|[^`]+/]] }],
  span("bold", BOLD_START, /(?<=\S)\*\*|$/),
  span("bold", /\b__(?=\S.{0,200}__\b)/, /(?<=\S)__|$/),
  span("italic", ITALIC_START, /(?<=\S)\*|$/),
  span("italic", /(?<![\p{L}\d_])_(?=[^\s_].{0,200}_\b)/u, /(?<=\S)_(?![\p{L}\d])|$/u),
  span("strike", /~~(?=\S.{0,200}~~)/, /~~|$/),
  [LINK_START, "bracket", { scope: "url link-text", push: linkText() }],
  [IMAGE_START, "bracket", { scope: "url link-text", push: linkText("image") }],
  [INLINE_TARGET, ["url bracket", "url image", "url bracket"], { after: "image" }],
  [INLINE_TARGET, ["url bracket", "url", "url bracket"]],
  [LABEL_TARGET, ["url bracket", "url link-label", "url bracket"]],
  [AUTOLINK, "url"],
  [BARE_ADDRESS, "url bare"],
  // This is a link only if the label is defined, so it is no `url`.
  [/(\[)([^\s[\\\]]+)(\])/, ["", "link-text", ""]],
  markupComment,
  ...dialect,
  entity,
  [/\|/, "punctuation"],
  [TEXT],
];

/** Fenced code. The language is given each line without its `margin`; `indent` is what may precede the closing fence. */
const fences = (place: string, indent: string, margin: State): Rule[] =>
  ["`", "~"].map((mark) => [
    RegExp(`${place}(${mark}{3,})${mark === "`" ? "(?![^`]*`)" : ""}([\\s.{]*)([\\w#+-]*)(.*)`),
    ["punctuation", "", "code-language", ""],
    {
      scope: "code-block",
      remember: 1,
      embed: 3,
      namesEmbed: true,
      push: [[RegExp(`^${indent}(${mark}{3,})\\s*$`), "punctuation", { recall: "asLong", pop: true }], ...margin],
    },
  ]);

/** An indented fence's lines lose that indentation. `recall` cannot count blanks, so each usual column has its own rule. */
const indentedFences = [8, 6, 4, 3, 2, 0].flatMap((column) =>
  fences(`(?<=.{${column}})`, `\\s{0,${column < 8 ? column + 3 : ""}}`, column ? [[RegExp(`^ {1,${column}}`)]] : []),
);

const headings = [1, 2, 3, 4, 5, 6].map((level): Rule => [
  RegExp(`#{${level}}(?!\\S)`),
  "punctuation",
  { scope: `title important level-${level}`, until: /$/, push: "inline" },
]);

/** Enough of TOML for front matter, so that Markdown need not bring its grammar. */
const toml: State = [hashComment, doubleQuoted, singleQuoted, [NAME, "key property", { before: /=/ }], number, boolean];

export const frontMatter: State = [
  [/^---\s*$/, "punctuation", { after: "start", scope: "front-matter", until: /^(?:---|\.\.\.)\s*$/, embed: yaml, namesEmbed: true }],
  [/^\+\+\+\s*$/, "punctuation", { after: "start", scope: "front-matter", until: /^\+\+\+\s*$/, push: toml }],
  // Front matter is on the first line or nowhere.
  [/$/],
];

const paragraph = (scope?: string): Rule => [/(?=\S)/, "", { scope, push: "paragraph", mark: "paragraph-start" }];

/** What Markdown and MDX share. Each gives its own rules for the start of a block, and for within text. */
export const markdownStates = (blocks: State, inlines: State): Record<string, State> => ({
  // In a list, indentation makes no code.
  list: [[/^(?=\S)/, "", { pop: true }], "rule", [LIST_MARKER, "list punctuation"], "opener", paragraph("list-text")],
  block: ["opener", paragraph()],
  opener: [
    ...indentedFences,
    "rule",
    [LIST_MARKER, "list punctuation", { push: "list" }],
    [/>/, "punctuation", { scope: "blockquote", push: "quote" }],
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
    paragraph(),
  ],
  rule: [[/([*_-])(?: *\1){2,99}\s*$/, "hr punctuation"]],
  leaf: [
    ...headings,
    [/\|[\s:|-]*$/, "punctuation"],
    [/(\[)([^[\]^]+)(\])(:\s*)(\S*)/, ["url bracket", "url link-label", "url bracket", "punctuation", "url"]],
    markupComment,
    ...blocks,
  ],
  paragraph: [
    [/^ {0,3}(?:=+|-+)\s*$/, "title important punctuation", { notAfter: "paragraph-start", pop: true }],
    [PARAGRAPH_END, "", { notAfter: "paragraph-start", pop: true }],
    "inline",
  ],
  inline: inline(inlines),
});
