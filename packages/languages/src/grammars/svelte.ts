import type { Grammar, State } from "@tintline/core";
import { componentBlocks, componentName } from "../fragments/components";
import { keyword } from "../fragments/ecmascript/keywords";
import { entity, quotedValue } from "../fragments/tag-literals";
import { declarations, openTag, tag } from "../fragments/tags";
import { braces, templateOf } from "../fragments/templates";
import typescript from "./typescript";

const expression = braces(typescript);

const blockTag: State = [
  [/(?<=\{)@const/, "keyword storage", { mark: "const" }],
  [/(?<=\{)#snippet/, "keyword control-flow", { mark: "function-keyword" }],
  [/(?<=\{)[#/:@][a-z]+/, "keyword control-flow", { mark: "keyword" }],
  keyword("as then catch", "control-flow", { notAfter: "dot" }),
  "expression",
];

const block = braces(typescript, /\{(?=[#:@][a-z]|\/[a-z]+\s*\})/, { push: blockTag });

const attributes: State = [
  componentName,
  [/\/\/.*/, "comment", { notAfter: "equals" }],
  block,
  expression,
  quotedValue(/"/, [expression, entity]),
  quotedValue(/'/, [expression, entity]),
  [/(?:animate|bind|class|in|let|on|out|style|transition|use):/, "tag attr-name keyword", { notAfter: "tag-start equals" }],
  [/[^\s"'/<=>{]+/, "tag attr-name", { notAfter: "tag-start equals" }],
  ...tag,
];

const svelte: Grammar = {
  name: "svelte",
  ...templateOf(typescript, {
    template: [...componentBlocks, openTag(attributes), ...declarations, block, expression, [/[^&<{]+/]],
  }),
};

export default svelte;
