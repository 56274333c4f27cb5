import type { Grammar, Rule, State } from "@tintline/core";
import css from "../grammars/css";
import javascript from "../grammars/javascript";
import json from "../grammars/json";
import { declarations, openTag, rawElement, tag } from "./tags";

/** An attribute's value that is code, after the mark `after`. It ends at its quote, whatever the code has left open. */
export const codeValue = (after: string, embed: Grammar, scope: string): Rule => [
  /["']/,
  "punctuation quote",
  { after, until: /["']/, remember: 0, recall: "same", embed, namesEmbed: true, scope: `${scope} language-${embed.name}` },
];

export const codeAttribute = (nameAndEquals: RegExp, mark: string): Rule => [
  nameAndEquals,
  ["tag attr-name", "tag attr-equals punctuation"],
  { notAfter: "tag-start equals", mark },
];

export const htmlTag: State = [
  codeAttribute(/(style)(=)(?=["'])/i, "style"),
  codeAttribute(/(on[a-z]{3,24})(=)(?=["'])/i, "handler"),
  codeValue("style", css, "tag attr-value style"),
  codeValue("handler", javascript, "script"),
  ...tag,
];

const template: Grammar = { name: "markup", states: { root: [openTag(htmlTag), ...declarations] } };

/** A `type` that names neither JSON, a template nor a form of JavaScript makes a script plain data. */
export const scriptTypes = [
  [/(?=type ?= ?["']?(?:[\w+/]{0,30}json|importmap|speculationrules))/i, json],
  [/(?=type ?= ?["']?text\/[\w-]{0,20}(?:html|template))/i, template],
  [/(?=type ?= ?["']?(?!module|[\w/-]{0,20}(?:(?:java|ecma|type|j)script|babel|jsx))\w)/i],
] as const;

export const scriptAndStyle: State = [rawElement(/script/i, tag, javascript, ...scriptTypes), rawElement(/style/i, tag, css)];
