import type { Rule, RuleOptions, State } from "@tintline/core";
import { comments } from "./comments";
import { VALUE } from "./ecmascript";

/** The start of a tag, unless it reads as type parameters: `<T,`, `<T = `, `<T extends U`, `<const T` or `<T>(x: `. */
const TAG_START =
  /<(?=[^\s!-#%-=?@[-^`{-~])(?!const |\w+(?: ?[,:=]| extends [^=])|[A-Z]\w*>\((?:\w*\??:|\.\.\.|\w*\) ?(?:=>|:))|T(?:[A-Z]\w*)?>\()/;

const enterTag: RuleOptions = { push: "tag", mark: "tag-start" };
const expression: Rule = [/\{/, "punctuation", { until: /\}/, scope: "", push: "root" }];

export const jsxElement: State = [
  [TAG_START, "tag punctuation", { notAfter: `${VALUE} function-keyword dot`, ...enterTag }],
  // Examples often list elements after a statement that has no semicolon.
  [/(?<=^\s*)<(?=[A-Za-z][\w.]*(?: ?\/>|>(?!\()| \w+=|$))/, "tag punctuation", enterTag],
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
    [/(?<=\w)</, "operator", { until: />/, scope: "", push: "typeArguments" }],
    [/(?=<)/, "", { pop: true }],
    [/[^\s"'();<-?/{}]+/, "tag attr-name"],
    [/=/, "tag attr-equals punctuation"],
    [/"/, "tag attr-value", { until: /"/ }],
    [/'/, "tag attr-value", { until: /'/ }],
    expression,
  ],
  typeArguments: [[/=>/, "operator"], [/</, "operator", { until: />/, scope: "", push: "typeArguments" }], "unclosed"],
  children: [
    [/[^&<{}]+/, "plain-text"],
    [/<\//, "tag punctuation", { pop: true, mark: "tag-start", push: ["tagName", [/>/, "tag punctuation", { pop: true, mark: "value" }]] }],
    [/</, "tag punctuation", enterTag],
    expression,
    [/&#?\w{1,32};/, "entity"],
    [/&/, "plain-text"],
    // JSX text cannot hold this brace, so an element was left open.
    [/(?=\})/, "", { pop: true }],
  ],
};
