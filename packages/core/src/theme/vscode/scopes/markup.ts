import type { ScopeFamily } from "../scope-table";

const VALUE = "meta.tag meta.attribute string.quoted.double";
const QUOTE = `${VALUE} punctuation.definition.string.begin`;
const BRACKET = "meta.tag punctuation.definition.tag.begin";

export const markup: ScopeFamily = {
  sources: { markup: ["text.html.basic", "html"], xml: ["text.xml", "xml"], vue: ["text.html.vue", "html"] },
  tables: [
    {
      languages: "markup xml vue svelte astro",
      rows: {
        tag: "meta.tag entity.name.tag",
        "tag attr-name": "meta.tag meta.attribute entity.other.attribute-name",
        "tag attr-value": VALUE,
        "tag punctuation": BRACKET,
        "tag attr-equals punctuation": "meta.tag meta.attribute punctuation.separator.key-value",
        "tag attr-value quote": QUOTE,
        "tag class-name": "meta.tag support.class.component",
      },
    },
    {
      languages: "markup vue",
      rows: { "punctuation quote": QUOTE, "tag attr-value punctuation quote": QUOTE },
    },
    {
      languages: "markup",
      rows: {
        plain: "",
        // The text of a template in a script element.
        "tag script": "meta.embedded.block",
        doctype: "meta.tag.metadata.doctype entity.other.attribute-name",
        "doctype punctuation": BRACKET,
        "doctype tag keyword": "meta.tag.metadata.doctype entity.name.tag",
      },
    },
    {
      languages: "xml",
      rows: {
        tag: "meta.tag entity.name.tag.localname",
        "tag attr-name": "meta.tag entity.other.attribute-name.localname",
        "tag attr-equals punctuation": "meta.tag",
        punctuation: BRACKET,
        doctype: "meta.tag.sgml.doctype",
        "doctype tag attr-value": "meta.tag.sgml.doctype",
        cdata: "string.unquoted.cdata",
        "doctype tag keyword": "meta.tag.sgml.doctype keyword.other.doctype",
      },
    },
    {
      languages: "vue",
      rows: {
        "tag class-name": "meta.tag entity.name.tag",
        "tag attr-name control-flow": "meta.tag keyword.control.conditional",
        "tag attr-name shorthand": "meta.tag punctuation.attribute-shorthand.bind",
        "interpolation-punctuation punctuation": "punctuation.definition.interpolation.begin",
      },
    },
    { languages: "astro", rows: { "front-matter punctuation": "comment" } },
  ],
};
