import type { Grammar, Rule, State } from "@tintline/core";
import { entity, markupComment, quotedValue } from "./tag-literals";

const quotedValues: State = [quotedValue(/"/, [[/[^"&]+/], entity]), quotedValue(/'/, [entity])];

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

/** A name begins with a letter, an underscore or any character beyond ASCII. */
const TAG_START = /<\/?(?=[A-Z_a-z\xa1-\uffff])/;

export const openTag = (push: State, start: RegExp = TAG_START): Rule => [start, "tag punctuation", { push, mark: "tag-start" }];

/** All that begins with `<` or `&` and is no element. */
export const declarations: State = [
  markupComment,
  [/<!\[CDATA\[/, "cdata", { until: /\]\]>/ }],
  // A `[` begins the internal subset, whose declarations are read in the same way.
  [/<!(?=\w)/, "punctuation", { scope: "doctype", mark: "doctype", until: /[>[]/, push: [[/(?<=!)\w+/, "tag keyword"], ...quotedValues] }],
  [/<\?(?=xml)/, "punctuation", { scope: "prolog", push: tag, mark: "tag-start" }],
  [/<\?/, "prolog", { until: /\?>/ }],
  entity,
];

/** An attribute, and the language that it gives to its element's text. None means plain text. */
type Variant = readonly [attribute: RegExp, language?: Grammar];

/** An element whose text holds no tags, up to its end tag. The flags of `name` say whether letter case counts. */
export function rawElement({ source: name, flags }: RegExp, attributes: State, language?: Grammar, ...variants: Variant[]): Rule {
  const until = RegExp(`(?=</${name}(?![^\\s/>]))`, flags);
  // The text is entered after the `>`, to keep that out of its scope.
  const startTag = (embed?: Grammar): State => [
    [/(?:)/, "", { after: "tag-end", pop: true, until, embed, namesEmbed: true, scope: embed && name }],
    [/>/, "tag punctuation", { mark: "tag-end" }],
    ...attributes,
  ];
  return openTag(
    [...variants.map(([attribute, embed]): Rule => [attribute, "", { pop: true, push: startTag(embed) }]), ...startTag(language)],
    RegExp(`<(?=${name}(?![^\\s/>]))`, flags),
  );
}
