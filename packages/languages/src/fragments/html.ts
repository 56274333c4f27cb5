import type { Grammar, Rule, State } from "@tintline/core";
import css from "../grammars/css";
import javascript from "../grammars/javascript";
import json from "../grammars/json";
import { declarations, openTag, rawElement, tag } from "./tags";

/** An attribute's value that is code. It ends at its quote, whatever the code has left open. */
export const codeValue = (quote: RegExp, embed: Grammar, scope: string): Rule => [
  quote,
  "punctuation",
  { until: /["']/, remember: 0, recall: "same", embed, scope: `${scope} language-${embed.name}` },
];

export const htmlTag: State = [
  codeValue(/(?<=\sstyle=)["']/i, css, "tag attr-value style"),
  codeValue(/(?<=\son[a-z]{3,24}=)["']/i, javascript, "script"),
  ...tag,
];

const template: Grammar = { name: "markup", states: { root: [openTag(htmlTag), ...declarations] } };

/** A `type` that names neither JSON, a template nor a form of JavaScript makes a script plain data. */
export const scriptTypes = [
  [/(?=type ?= ?["']?(?:[\w+/]{0,30}json|importmap|speculationrules))/i, json],
  [/(?=type ?= ?["']?text\/[\w-]{0,20}(?:html|template))/i, template],
  [/(?=type ?= ?["']?(?!module|[\w/-]{0,20}(?:(?:java|ecma|type|j)script|babel|jsx))\w)/i],
] as const;

export const scriptAndStyle: State = [rawElement("script", tag, javascript, ...scriptTypes), rawElement("style", tag, css)];
