import type { Grammar, State } from "@tintline/core";
import { componentBlocks, componentName, lang } from "../fragments/components";
import { codeValue, htmlTag } from "../fragments/html";
import { declarations, openTag, rawElement, tag } from "../fragments/tags";
import json from "./json";
import typescript from "./typescript";
import yaml from "./yaml";

const directive: State = [
  [/=/, "tag attr-equals punctuation", { mark: "equals" }],
  codeValue(/(?<==\s?)["']/, typescript, "script"),
  [/ (?=["'=])/],
  [/(?:)/, "", { pop: true }],
];

const attributes: State = [
  componentName,
  [/(?:v-|[#.:@])(?:\[[^\s[\]]*\]|[^\s"'/<=>]){0,200}/, "tag attr-name", { notAfter: "tag-start equals", push: directive }],
  ...htmlTag,
];

const vue: Grammar = {
  name: "vue",
  states: {
    root: [
      ...componentBlocks,
      rawElement("i18n", tag, json, [lang("ya?ml"), yaml]),
      openTag(attributes),
      ...declarations,
      // A mustache that was left open ends at a line that begins with a tag.
      [/\{\{/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\}\}(?!\})|^(?=\s*<\/?\w)/, embed: typescript }],
      [/[^&<{]+/],
    ],
  },
};

export default vue;
