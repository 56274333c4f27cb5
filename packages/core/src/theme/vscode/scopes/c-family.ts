import type { ScopeFamily } from "../scope-table";

const CPP_NAME = "meta.block variable.other.unknown";

export const cFamily: ScopeFamily = {
  sources: { csharp: ["source.cs", "cs"], objectivec: ["source.objc", "objc"] },
  tables: [
    {
      languages: "c cpp objectivec",
      rows: {
        "keyword primitive": "storage.type.built-in.primitive",
        "keyword word-operator": "keyword.operator.sizeof",
        "class-name builtin-name": "storage.type.built-in",
        "constant definition": "meta.preprocessor.macro entity.name.function.preprocessor",
        "constant null": "constant.language",
        receiver: "variable.other.object.access",
        "string placeholder": "string.quoted.double constant.other.placeholder",
        "operator accessor": "punctuation.separator.pointer-access",
        punctuation: "punctuation.section.arguments.begin.bracket.round",
        "macro keyword": "keyword.control.directive.include",
        parameter: "variable.parameter",
      },
    },
    {
      // These grammars give most names no scope but that of the block they are in.
      languages: "c objectivec",
      rows: {
        plain: "meta.block",
        "class-name": "",
        constant: "meta.block",
        macro: "meta.preprocessor.macro meta.block",
        "property-access": "variable.other.member",
      },
    },
    {
      languages: "c",
      rows: {
        "class-name": "meta.function.definition.parameters",
        "declared-variable": "meta.block",
        operator: "keyword.operator.assignment.compound",
      },
    },
    {
      languages: "cpp",
      rows: {
        plain: CPP_NAME,
        operator: "keyword.operator.bitwise.shift",
        constant: CPP_NAME,
        "class-name reference": CPP_NAME,
        "operator bracket": "punctuation.section.angle-brackets.begin.template.call",
        "declared-variable": "meta.block variable.other.assignment",
        "property-access": "variable.other.property",
        namespace: "entity.name.scope-resolution",
        "class-name receiver": "entity.name.scope-resolution",
      },
    },
    {
      languages: "objectivec",
      rows: {
        "class-name builtin-name": "support.class.cocoa",
        "class-name definition": "entity.name.type",
        "function definition": "entity.name.function",
        builtin: "storage.type",
        parameter: "variable.parameter.function",
        "keyword this": "variable.language",
        macro: "meta.preprocessor.pragma entity.other.attribute-name.pragma.preprocessor",
        keyword: "keyword.other.property.directive",
        "keyword control-flow": "keyword.control",
        "punctuation accessor": "",
        "operator key-mark": "meta.function-call support.function.any-method punctuation.separator.arguments",
        "function method": "meta.function-call support.function.any-method",
      },
    },
    {
      languages: "csharp",
      rows: {
        plain: "variable.other.readwrite",
        constant: "variable.other.readwrite",
        "class-name reference": "variable.other.readwrite",
        receiver: "variable.other.object",
        "property-access": "variable.other.object.property",
        property: "entity.name.variable.property",
        parameter: "entity.name.variable.parameter",
        "declared-variable": "entity.name.variable.local",
        keyword: "keyword.other",
        "keyword control-flow": "keyword.control",
        "keyword module": "keyword.other.directive.using",
        "keyword primitive": "keyword.type.string",
        "keyword word-operator": "keyword.operator.expression.new",
        "decorator function": "entity.name.type",
        "comment doc-tag": "comment.block.documentation meta.tag entity.name.tag.localname",
        punctuation: "punctuation.parenthesis.open",
        "punctuation accessor": "punctuation.accessor",
        "operator bracket": "punctuation.definition.typeparameters.begin",
        "comment doc-name": "comment.block.documentation meta.tag string.quoted.double",
      },
    },
  ],
};
