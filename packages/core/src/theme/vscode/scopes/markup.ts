import type { ScopeFamily } from "../scope-table";

export const markup: ScopeFamily = {
  sources: { markup: ["text.html.basic", "html"], xml: ["text.xml", "xml"], vue: ["text.html.vue", "vue"] },
  tables: [
    {
      languages: "markup xml vue svelte",
      rows: {
        "tag punctuation": "meta.tag punctuation.definition.tag.begin",
        "tag attr-value punctuation": "meta.tag string.quoted.double punctuation.definition.string.begin",
      },
    },
  ],
};
