import type { ScopeFamily } from "../scope-table";

export const ecmascript: ScopeFamily = {
  sources: { javascript: ["source.js", "js"], jsx: ["source.js.jsx", "js.jsx"], typescript: ["source.ts", "ts"] },
  tables: [
    {
      languages: "javascript jsx typescript tsx",
      rows: {
        plain: "variable.other.readwrite",
        builtin: "meta.type.annotation support.type.primitive",
        "class-name": "meta.type.annotation entity.name.type",
        function: "meta.function-call entity.name.function",
        property: "meta.objectliteral meta.object.member meta.object-literal.key",
        "property-access": "variable.other.property",
        punctuation: "meta.brace.round",
        "tag class-name": "meta.tag entity.name.tag support.class.component",
      },
    },
    {
      languages: "json",
      rows: {
        property: "meta.structure.dictionary string support.type.property-name",
        string: "meta.structure.dictionary meta.structure.dictionary.value string.quoted.double",
        operator: "meta.structure.dictionary punctuation.separator.dictionary.key-value",
      },
    },
  ],
};
