import type { ScopeFamily } from "../scope-table";

export const stylesheets: ScopeFamily = {
  // The grammar for SCSS takes most of its scopes from that for CSS.
  sources: { scss: ["source.css.scss", "css"], less: ["source.css.less", "less"] },
  tables: [
    {
      languages: "css scss less",
      rows: {
        "selector class": "meta.selector entity.other.attribute-name.class",
        "selector id": "meta.selector entity.other.attribute-name.id",
        "selector pseudo-class": "meta.selector entity.other.attribute-name.pseudo-class",
        selector: "meta.selector entity.name.tag",
        hexcode: "meta.property-list meta.property-value constant.other.color.rgb-value.hex",
        unit: "meta.property-list meta.property-value constant.numeric keyword.other.unit.px",
        property: "meta.property-list meta.property-name support.type.property-name",
        "value-word": "meta.property-list meta.property-value support.constant.property-value",
        function: "meta.property-list meta.property-value support.function.misc",
        url: "meta.property-list meta.property-value meta.function.url variable.parameter.url",
        variable: "meta.property-list meta.property-value meta.function.variable variable.argument",
        "property variable": "meta.property-list variable",
        punctuation: "punctuation.section.property-list.begin.bracket.curly",
        "punctuation key-mark": "meta.property-list punctuation.separator.key-value",
        "property module": "meta.property-list meta.property-name",
        "atrule value-word": "meta.at-rule.header",
        number: "meta.property-value constant.numeric",
        "atrule property": "support.type.property-name.media",
      },
    },
    // Only a value holds plain names.
    { languages: "css scss", rows: { plain: "meta.property-list meta.property-value" } },
    {
      languages: "scss",
      rows: {
        variable: "meta.definition.variable.scss variable.scss",
        "interpolation variable": "meta.property-list variable.interpolation.scss variable.scss",
        receiver: "meta.property-list meta.property-value variable.scss",
        "variable reference": "meta.property-list meta.property-value variable.parameter.url.scss",
        "property definition": "meta.property-list meta.property-name",
        "property field": "support.type.map.key.scss",
        "function mixin": "meta.at-rule.include entity.name.function",
        "interpolation-punctuation punctuation": "variable.interpolation punctuation.definition.interpolation.begin",
      },
    },
  ],
};
