import type { Grammar, State } from "@tintline/core";
import { styleBlock } from "../fragments/components";
import { scriptTypes } from "../fragments/html";
import { declarations, openTag, rawElement, tag } from "../fragments/tags";
import { braces, componentName, templateOf } from "../fragments/templates";
import tsx from "./tsx";
import typescript from "./typescript";

const FENCE = /^\s*---\s*$/;

const expression = braces(tsx);

const attributes: State = [
  componentName,
  expression,
  // A template literal needs no braces.
  [/(?=`)/, "", { after: "equals", push: [[/(?:)/, "", { after: "value", pop: true }], "expression"] }],
  [/[^\s"'/<=>{]+/, "tag attr-name", { notAfter: "tag-start equals" }],
  ...tag,
];

const rawElements: State = [rawElement(/script/, attributes, typescript, ...scriptTypes), styleBlock(attributes)];

/** Within an expression too, a script or a style holds its own language and no JSX. */
const RAW_START = /(?=<(?:script|style)[\s>])/;
const rawInExpression: State = [
  ...rawElements,
  [/(<\/)(\w+)(>?)/, ["tag punctuation", "tag", "tag punctuation"], { pop: true, mark: "value" }],
  // A self-closing tag has no end tag to wait for.
  [/(?:)/, "", { pop: true, mark: "value" }],
];

const astro: Grammar = {
  name: "astro",
  ...templateOf(tsx, {
    expression: [[RAW_START, "", { push: rawInExpression }], ...(tsx.states.expression as State)],
    children: [[RAW_START, "", { push: rawInExpression }], ...(tsx.states.children as State)],
    template: [
      [FENCE, "punctuation", { after: "start", scope: "front-matter", until: FENCE, embed: typescript, namesEmbed: true }],
      // Examples name their file above the front matter.
      [/^\/\/.*/, "comment", { after: "start" }],
      ...rawElements,
      openTag(attributes),
      openTag(tag, /<\/?(?=>)/),
      ...declarations,
      expression,
      [/[^&<{]+/],
    ],
  }),
};

export default astro;
