import type { ScopeFamily } from "../scope-table";

export const python: ScopeFamily = {
  tables: [
    {
      languages: "python",
      rows: {
        "string docstring": "string.quoted.docstring.multi",
        "string docstring quote": "string.quoted.docstring.multi punctuation.definition.string.begin",
        "string raw": "string.regexp.quoted.single",
        "string prefix-letter": "string.quoted.single storage.type.string",
        "string interpolation": "meta.fstring",
        "string interpolation-punctuation punctuation": "meta.fstring constant.character.format.placeholder.other",
        keyword: "keyword.control.flow",
        "keyword storage": "meta.function storage.type.function",
        "keyword word-operator": "keyword.operator.logical",
        "keyword null": "constant.language",
        boolean: "constant.language",
        this: "variable.language.special.self",
        builtin: "support.type",
        "class-name": "",
        "class-name definition": "meta.class entity.name.type.class",
        "class-name inherited": "meta.class meta.class.inheritance entity.other.inherited-class",
        "class-name constructor": "meta.function-call meta.function-call.generic",
        function: "meta.function-call meta.function-call.generic",
        "function definition": "meta.function entity.name.function",
        "function builtin-name": "meta.function-call support.function.builtin",
        parameter: "meta.function meta.function.parameters variable.parameter.function.language",
        "parameter this":
          "meta.function.parameters variable.parameter.function.language variable.parameter.function.language.special.self",
        property: "meta.function-call meta.function-call.arguments variable.parameter.function-call",
        constant: "constant.other.caps",
        "property-access": "meta.member.access meta.attribute",
        "keyword module": "keyword.control.import",
        "string placeholder": "string.quoted.single meta.format.brace constant.character.format.placeholder.other",
        "class-name builtin-name": "support.type.exception",
        "function definition builtin-name": "meta.function support.function.magic",
        "operator arrow": "meta.function punctuation.separator.annotation.result",
        "builtin-name": "support.variable.magic",
      },
    },
  ],
};
