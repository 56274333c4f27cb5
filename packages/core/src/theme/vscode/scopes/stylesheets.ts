import type { ScopeFamily } from "../scope-table";

export const stylesheets: ScopeFamily = {
  sources: { scss: ["source.css.scss", "scss"], less: ["source.css.less", "less"] },
  tables: [
    {
      languages: "css scss less",
      rows: {
        "selector class": "meta.selector entity.other.attribute-name.class",
        "selector id": "meta.selector entity.other.attribute-name.id",
        "selector pseudo-class": "meta.selector entity.other.attribute-name.pseudo-class",
        hexcode: "meta.property-list meta.property-value constant.other.color.rgb-value.hex",
        unit: "meta.property-list meta.property-value constant.numeric keyword.other.unit.px",
        property: "meta.property-list meta.property-name support.type.property-name",
        function: "meta.property-list meta.property-value support.function.misc",
        variable: "meta.property-list variable",
        punctuation: "meta.property-list punctuation.terminator.rule",
      },
    },
  ],
};
