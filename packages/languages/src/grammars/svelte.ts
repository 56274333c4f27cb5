import type { Grammar, Rule, State } from "@tintline/core";
import { componentBlocks, componentName } from "../fragments/components";
import { ecmascript, primitiveTypes } from "../fragments/ecmascript";
import { declarations, entity, openTag, tag } from "../fragments/tags";

const DELIMITER = "interpolation-punctuation punctuation";

const braces = (opener: RegExp, push: string | State): Rule => [opener, DELIMITER, { scope: "interpolation", until: /\}/, push }];

const expression = braces(/\{/, "root");

const block = braces(/\{(?=[#:@][a-z]|\/[a-z]+\s*\})/, [
  [/(?<=\{)[#/:@][a-z]+/, "keyword"],
  ["as then catch", "keyword", { notAfter: "dot" }],
  "expression",
]);

const attributes: State = [
  componentName,
  [/\/\/.*/, "comment", { notAfter: "equals" }],
  block,
  expression,
  [/"/, "tag attr-value", { until: /"/, push: [expression, entity] }],
  [/'/, "tag attr-value", { until: /'/, push: [expression, entity] }],
  [/(?:animate|bind|class|in|let|on|out|style|transition|use):/, "tag attr-name keyword", { notAfter: "tag-start equals" }],
  [/[^\s"'/<=>{]+/, "tag attr-name", { notAfter: "tag-start equals" }],
  ...tag,
];

const script = ecmascript([primitiveTypes]);

/**
 * Only JavaScript knows which brace ends an expression, so its states are shared and not embedded.
 * They call each other `root`; the template is entered at the start, and never left.
 */
const svelte: Grammar = {
  name: "svelte",
  ...script,
  states: {
    ...script.states,
    root: [[/(?:)/, "", { after: "start", push: "template" }], ...script.states.root],
    template: [...componentBlocks, openTag(attributes), ...declarations, block, expression, [/[^&<{]+/]],
  },
};

export default svelte;
