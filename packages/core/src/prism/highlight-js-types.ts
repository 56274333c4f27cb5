/**
 * Prism's types for the scopes of highlight.js that it names differently. A scope that only wraps others,
 * as `function` wraps a whole signature, has none.
 */
const TYPES: Record<string, string> = {
  addition: "inserted",
  attr: "property",
  attribute: "property",
  built_in: "builtin",
  bullet: "list punctuation",
  "char.escape": "escape",
  class: "",
  code: "code-snippet string",
  deletion: "deleted",
  doctag: "keyword",
  emphasis: "italic",
  formula: "string",
  function: "",
  link: "url",
  literal: "boolean",
  meta: "macro keyword",
  "meta.prompt": "punctuation",
  name: "tag",
  params: "parameter",
  property: "property-access",
  quote: "blockquote comment",
  regexp: "regex",
  section: "title important",
  "selector-attr": "selector attr-name",
  "selector-class": "selector class",
  "selector-id": "selector id",
  "selector-pseudo": "selector pseudo-class",
  "selector-tag": "selector",
  strong: "bold",
  subst: "interpolation",
  "template-tag": "tag",
  "template-variable": "variable",
  title: "function",
  "title.class": "class-name",
  type: "class-name",
  "variable.constant": "constant",
  "variable.language": "keyword",
};

const TYPES_IN_TAG: Record<string, string> = { attr: "attr-name", string: "attr-value" };

/** The scope `title.class.inherited` is written as the classes `hljs-title class_ inherited__`. */
export function highlightJsTypes([first = "", ...others]: readonly string[], inTag: boolean): string {
  const scope = first.slice("hljs-".length);
  const narrower = `${scope}.${others[0]?.slice(0, -1)}`;
  if (inTag && Object.hasOwn(TYPES_IN_TAG, scope)) return TYPES_IN_TAG[scope] as string;
  return TYPES[narrower] ?? (Object.hasOwn(TYPES, scope) ? (TYPES[scope] as string) : scope);
}
