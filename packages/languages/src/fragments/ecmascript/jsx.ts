import type { Rule, RuleOptions, State } from "@tintline/core";
import { entity, markupComment, quotedValue } from "../tag-literals";
import { comments, DELIMITER } from "./literals";
import { VALUE } from "./marks";
import { newStatement } from "./recovery";
import { typeArguments } from "./types";

/** After a `<`: `T,`, `T = `, `T extends U`, `const T` or `T>(x: `. */
const TYPE_PARAMETERS = /const |\w+(?: ?[,:=]| extends [^=])|[A-Z]\w*>\((?:\w*\??:|\.\.\.|\w*\) ?(?:=>|:))|T(?:[A-Z]\w*)?>\(/;
/** After a `<`: `API_KEY>`, `your key>`, or words where a value would end, as in `connect(<url>)`. */
const PLACEHOLDER = /(?:[A-Z]+_|[Yy]our[ _-])[^<=>]{0,60}>|[\w .-]{1,60}>[),;\]}](?![^<]{0,60}<\/)/;
const TAG_NAME = RegExp(`(?!${TYPE_PARAMETERS.source}|${PLACEHOLDER.source})[^\\s!-#%-=?@[-^\`{-~]`);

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
    [/[A-Z][\w$.]*|[\w$]+\.[\w$.]+/, "tag class-name", { after: "tag-start" }],
    [/[^\s!-#%-,./;-@[-^`{-~]+/, "tag", { after: "tag-start" }],
    // These cannot be in a tag, so it was left unfinished.
    [/(?=[();}])/, "", { pop: true }],
  ],
  tag: [
    ...comments,
    "tagName",
    [/\/>/, "tag punctuation", { pop: true, mark: "value" }],
    [/>/, "tag punctuation", { pop: true, push: "children" }],
    typeArguments({ after: "class-name", mark: "value" }),
    [/(?=<)/, "", { pop: true }],
    [/[^\s"'();<-?/{}]+/, "tag attr-name"],
    [/=/, "tag attr-equals punctuation"],
    quotedValue(/"/, [[/[^"]+/]]),
    quotedValue(/'/),
    expression,
  ],
  children: [
    newStatement,
    [/[^&<{}]+/, "plain-text"],
    markupComment,
    [/<\//, "tag punctuation", { pop: true, mark: "tag-start", push: ["tagName", [/>/, "tag punctuation", { pop: true, mark: "value" }]] }],
    [/</, "tag punctuation", enterTag],
    expression,
    entity,
    [/&/, "plain-text"],
    // JSX text cannot hold this brace, so an element was left open.
    [/(?=\})/, "", { pop: true }],
  ],
};
