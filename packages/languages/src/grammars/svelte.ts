import type { Grammar, State } from "@tintline/core";
import { componentBlocks } from "../fragments/components";
import { keyword } from "../fragments/ecmascript/keywords";
import { NAME } from "../fragments/names";
import { entity, quotedValue } from "../fragments/tag-literals";
import { declarations, openTag, tag } from "../fragments/tags";
import { braces, componentName, templateOf } from "../fragments/templates";
import typescript from "./typescript";

const expression = braces(typescript);

const blockTag: State = [
  [/(?<=\{)@const/, "keyword storage", { mark: "const" }],
  [/(?<=\{)#snippet/, "keyword control-flow", { mark: "function-keyword" }],
  [/(?<=\{)[#/:@][a-z]+/, "keyword control-flow", { mark: "keyword" }],
  // In `as item (item.id)`, the brackets hold a key and make no call.
  [NAME, "", { after: "binder punctuation", before: /(?<= )\(/, mark: "value" }],
  keyword("as then catch", "control-flow", { notAfter: "dot", mark: "binder" }),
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
