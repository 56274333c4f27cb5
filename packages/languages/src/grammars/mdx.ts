import type { Grammar, Rule, State } from "@tintline/core";
import { frontMatter, markdownStates } from "../fragments/markdown";
import { openTag, tag } from "../fragments/tags";
import { braces, componentName, templateOf } from "../fragments/templates";
import markdown from "./markdown";
import tsx from "./tsx";

const BLANK_LINE = /^\s*$/;

/** The scripts of a page end at a blank line, unless that is inside their brackets. */
const esm: Rule = [/^(?=(?:import|export) )/, "", { scope: "script embedded language-tsx", until: BLANK_LINE, push: "root" }];

/** One that was left open ends at the next heading or fence. */
const expression = braces(tsx, /\{/, { until: /\}|^(?=#+ |```)/ });

const attributes: State = [
  [BLANK_LINE, "", { pop: true }],
  componentName,
  expression,
  [/[^\s"'/<=>{]+/, "tag attr-name", { notAfter: "tag-start equals" }],
  ...tag,
];

const inlines: State = [
  // The id of a heading, which docs tools allow.
  [/\{#[\w-]+\}/],
  expression,
  openTag(attributes, /<\/?(?=[a-z>])/i),
];

const mdx: Grammar = {
  name: "mdx",
  aliases: ["mdx-js"],
  embeds: markdown.embeds,
  ...templateOf(tsx, { template: [...frontMatter, esm, "block"], ...markdownStates([], inlines) }),
};

export default mdx;
