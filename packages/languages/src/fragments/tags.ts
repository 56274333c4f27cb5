import type { Grammar, Rule, State } from "@tintline/core";

export const entity: Rule = [/&#?\w{1,32};/, "entity"];
export const markupComment: Rule = [/<!(?=--)/, "comment", { until: /--!?>/ }];

const quotedValues: State = [
  [/"[^"&]*"/, "tag attr-value"],
  [/"/, "tag attr-value", { until: /"/, push: [entity] }],
  [/'/, "tag attr-value", { until: /'/, push: [entity] }],
];

/** All of a tag after its `<`. */
export const tag: State = [
  [/[^\s/<>]+/, "tag", { after: "tag-start" }],
  [/>/, "tag punctuation", { pop: true }],
  [/[/?]>/, "tag punctuation", { pop: true }],
  // The tag was left unfinished.
  [/(?=<)/, "", { pop: true }],
  ...quotedValues,
  [/[^\s<>]+/, "tag attr-value", { after: "equals" }],
  [/=/, "tag attr-equals punctuation", { mark: "equals" }],
  [/[^\s"'/<=>]+/, "tag attr-name"],
];

export const openTag = (push: State, start: RegExp = /<\/?(?=[\p{L}_])/u): Rule => [start, "tag punctuation", { push, mark: "tag-start" }];

/** All that begins with `<` or `&` and is no element. */
export const declarations: State = [
  markupComment,
  [/<!\[CDATA\[/, "cdata", { until: /\]\]>/ }],
  // A `[` begins the internal subset, whose declarations are read in the same way.
  [/<!(?=\w)/, "doctype", { until: /[>[]/, push: [[/(?<=!)\w+/, "tag keyword"], ...quotedValues] }],
  [/<\?(?=xml)/, "punctuation", { scope: "prolog", push: tag, mark: "tag-start" }],
  [/<\?/, "prolog", { until: /\?>/ }],
  entity,
];

/** An attribute, and the language that it gives to its element's text. None means plain text. */
type Variant = readonly [attribute: RegExp, language?: Grammar];

/** An element whose text holds no tags, up to its end tag. */
export function rawElement(name: string, attributes: State, language?: Grammar, ...variants: Variant[]): Rule {
  const until = RegExp(`(?=</${name}(?![^\\s/>]))`, "i");
  // The text is entered after the `>`, to keep that out of its scope.
  const startTag = (embed?: Grammar): State => [
    [/(?:)/, "", { after: "tag-end", pop: true, until, embed, scope: embed && `${name} language-${embed.name}` }],
    [/>/, "tag punctuation", { mark: "tag-end" }],
    ...attributes,
  ];
  return openTag(
    [...variants.map(([attribute, embed]): Rule => [attribute, "", { pop: true, push: startTag(embed) }]), ...startTag(language)],
    RegExp(`<(?=${name}(?![^\\s/>]))`, "i"),
  );
}
