import type { Grammar, State } from "@tintline/core";
import { componentName, styleBlock } from "../fragments/components";
import { scriptTypes } from "../fragments/html";
import { declarations, openTag, rawElement, tag } from "../fragments/tags";
import { braces, templateOf } from "../fragments/templates";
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

const astro: Grammar = {
  name: "astro",
  ...templateOf(tsx, {
    template: [
      [FENCE, "punctuation", { after: "start", scope: "front-matter", until: FENCE, embed: typescript, namesEmbed: true }],
      // Examples name their file above the front matter.
      [/^\/\/.*/, "comment", { after: "start" }],
      rawElement(/script/, attributes, typescript, ...scriptTypes),
      styleBlock(attributes),
      openTag(attributes),
      openTag(tag, /<\/?(?=>)/),
      ...declarations,
      expression,
      [/[^&<{]+/],
    ],
  }),
};

export default astro;
