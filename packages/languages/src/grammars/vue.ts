import type { Grammar, Rule, State } from "@tintline/core";
import { componentBlocks, lang } from "../fragments/components";
import { componentName } from "../fragments/templates";
import { DELIMITER } from "../fragments/ecmascript/literals";
import { codeValue, htmlTag } from "../fragments/html";
import { declarations, openTag, rawElement, tag } from "../fragments/tags";
import json from "./json";
import typescript from "./typescript";
import yaml from "./yaml";

const directive: State = [
  [/=/, "tag attr-equals punctuation", { mark: "equals" }],
  codeValue("equals", typescript, "script"),
  [/ (?=["'=])/, "", { mark: "equals" }],
  [/(?:)/, "", { pop: true }],
];

const ARGUMENT = /(?:\[[^\s[\]]*\]|[^\s"'/<=>]){0,200}/;
const inDirective = { notAfter: "tag-start equals", mark: "attr-name", push: directive };

const attributes: State = [
  componentName,
  [/v-(?:if|else(?:-if)?|for)(?![\w-])/, "tag attr-name control-flow", inDirective],
  [RegExp(`([#.:@])(${ARGUMENT.source})`), ["tag attr-name shorthand", "tag attr-name"], inDirective],
  [RegExp(`v-${ARGUMENT.source}`), "tag attr-name", inDirective],
  ...htmlTag,
];

/** The text of an element with `v-pre` is HTML alone, up to the end tag that has the remembered name. */
const verbatimTag: State = [[/>/, "tag punctuation", { push: "verbatim" }], ...htmlTag];
const VERBATIM_START = /<(?!(?:br|hr|img|input)\b)(?=([\w.-]+)(?:\s[^<>]{0,200})?\sv-pre(?![^\s=>]))/;
const verbatim: State = [
  [/<\/(?=([\w.-]+))/, "tag punctuation", { recall: "same", pop: 2, push: htmlTag, mark: "tag-start" }],
  [/<(?=([\w.-]+))/, "tag punctuation", { recall: "same", push: verbatimTag, mark: "tag-start" }],
  openTag(htmlTag),
  ...declarations,
];

/** One that was left open ends at a line that begins with a tag. */
const mustache: Rule = [
  /\{\{/,
  DELIMITER,
  { scope: "interpolation", until: /\}\}(?!\})|^(?=\s*<\/?\w)/, embed: typescript, namesEmbed: true },
];

const vue: Grammar = {
  name: "vue",
  states: {
    root: [
      ...componentBlocks,
      rawElement(/i18n/, tag, json, [lang("ya?ml"), yaml]),
      [VERBATIM_START, "tag punctuation", { remember: 1, push: verbatimTag, mark: "tag-start" }],
      openTag(attributes),
      ...declarations,
      mustache,
      [/[^&<{]+/],
    ],
    verbatim,
  },
};

export default vue;
