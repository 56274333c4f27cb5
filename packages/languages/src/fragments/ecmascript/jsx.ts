import type { Rule, RuleOptions, State } from "@tintline/core";
import { entity, markupComment, quotedValue } from "../tag-literals";
import { comments, DELIMITER } from "./literals";
import { VALUE } from "./marks";
import { newStatement } from "./recovery";
import { typeArguments } from "./types";

/** After a `<`: `T,`, `T = `, `T extends U`, `const T`, or `T>(x: ` before parameters. */
const TYPE_PARAMETERS = /const |\w+(?: ?[,:=]| extends [^=])|[A-Z]\w*>\((?:\w+\??:|\.\.\.\w)/;
/** After a `<`: `API_KEY>`, `your key>`, or words that no end tag follows, as in `connect(<url>)` and `<T>(x: T)`. */
const PLACEHOLDER = /(?:[A-Z]+_|[Yy]our[ _-])[\w .-]{0,200}>|[\w .-]{1,200}>[(),;\]}](?![^<]{0,200}<\/)/;
/** The first character of a tag's name, or the `>` of a fragment. */
const NAME_START = /[$>A-Z_a-z\x80-\uffff]/;
const TAG_NAME = RegExp(`(?!${TYPE_PARAMETERS.source}|${PLACEHOLDER.source})${NAME_START.source}`);

const TAG_WORD = /[^\s"'()/;<=>?{}]+/;

const enterTag: RuleOptions = { push: "tag", mark: "tag-start" };
const expression: Rule = [/\{/, DELIMITER, { until: /\}/, scope: "", push: "root" }];

export const jsxElement: State = [
  [/<(?! )/, "tag punctuation", { before: TAG_NAME, notAfter: `${VALUE} function-keyword dot`, ...enterTag }],
  // Examples often list elements with no semicolon between them.
  [/(?<=^\s*|\/> ?)<(?! )/, "tag punctuation", { before: TAG_NAME, ...enterTag }],
  // This is no JSX, but examples have it.
  markupComment,
];

export const jsxStates: Record<string, State> = {
  tagName: [
    [/(?:[A-Z]|[\w$]+\.)[\w$.]*/, "tag class-name", { after: "tag-start" }],
    [TAG_WORD, "tag", { after: "tag-start" }],
    // These cannot be in a tag, so it was left unfinished.
    [/(?=[();<}])/, "", { pop: true }],
  ],
  tag: [
    ...comments,
    typeArguments({ after: "class-name", mark: "value" }),
    "tagName",
    [/\/>/, "tag punctuation", { pop: true, mark: "value" }],
    [/>/, "tag punctuation", { pop: true, push: "children" }],
    [TAG_WORD, "tag attr-name"],
    [/=/, "tag attr-equals punctuation"],
    quotedValue(/"/, [[/[^"]+/]]),
    quotedValue(/'/),
    expression,
  ],
  children: [
    newStatement,
    entity,
    [/[^<{}][^&<{}]*/, "plain-text"],
    markupComment,
    [/<\//, "tag punctuation", { pop: true, mark: "tag-start", push: ["tagName", [/>/, "tag punctuation", { pop: true, mark: "value" }]] }],
    [/</, "tag punctuation", enterTag],
    expression,
    // JSX text cannot hold this brace, so an element was left open.
    [/(?=\})/, "", { pop: true }],
  ],
};
