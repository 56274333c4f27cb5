import type { ScopeFamily } from "../scope-table";

const KEY = "meta.objectliteral meta.object.member meta.object-literal.key";
const TEMPLATE = "string.template meta.template.expression";
const IMPORTED = "meta.import variable.other.readwrite.alias";
const JSDOC = "comment.block.documentation";
const JSON_VALUE = "meta.structure.dictionary meta.structure.dictionary.value";
/** Some themes colour keys by their depth. Most keys are at the second. */
const JSON_KEY = `${JSON_VALUE} meta.structure.dictionary string support.type.property-name`;

export const ecmascript: ScopeFamily = {
  sources: { javascript: ["source.js", "js"], jsx: ["source.js.jsx", "js.jsx"], typescript: ["source.ts", "ts"] },
  tables: [
    {
      languages: "javascript jsx typescript tsx",
      rows: {
        plain: "variable.other.readwrite",
        receiver: "variable.other.object",
        "declared-constant": "meta.var.expr meta.definition.variable variable.other.constant",
        comment: "comment.line.double-slash",
        operator: "keyword.operator.assignment",
        constant: "variable.other.constant",
        imported: IMPORTED,
        "class-name imported": IMPORTED,
        parameter: "meta.parameters variable.parameter",
        property: KEY,
        "property field": "meta.field.declaration meta.definition.property variable.object.property",
        "property-access": "variable.other.property",
        function: "meta.function-call entity.name.function",
        "function definition": "meta.definition.function entity.name.function",
        builtin: "meta.type.annotation support.type.primitive",
        "class-name": "meta.type.annotation entity.name.type",
        "class-name maybe-class-name": "variable.other.readwrite",

        "keyword control-flow": "keyword.control.flow",
        "keyword module": "keyword.control.import",
        "keyword storage": "meta.var.expr storage.type",
        "keyword this": "variable.language.this",
        "keyword null": "constant.language.null",
        "keyword primitive": "meta.type.annotation support.type.primitive",
        "keyword word-operator": "keyword.operator.new",
        "operator arrow": "storage.type.function.arrow",
        "operator type-mark": "meta.type.annotation keyword.operator.type.annotation",
        "operator key-mark": `${KEY} punctuation.separator.key-value`,
        "operator bracket": "meta.type.parameters punctuation.definition.typeparameters.begin",
        punctuation: "meta.block punctuation.definition.block",
        "punctuation accessor": "punctuation.accessor",

        "comment doc-comment keyword doc-tag": `${JSDOC} storage.type.class.jsdoc`,
        "comment doc-type": `${JSDOC} entity.name.type.instance.jsdoc`,
        "comment doc-name": `${JSDOC} variable.other.jsdoc`,
        "template-string string": "string.template",
        "template-string string quote": "string.template punctuation.definition.string.template.begin",

        "template-string interpolation-punctuation punctuation": `${TEMPLATE} punctuation.definition.template-expression.begin`,
        "regex quote": "string.regexp punctuation.definition.string.begin",
        "regex char-class": "string.regexp constant.other.character-class.set.regexp",
        "regex quantifier": "string.regexp keyword.operator.quantifier.regexp",
        "regex group": "string.regexp meta.group.regexp punctuation.definition.group.regexp",
        "regex regex-flags": "string.regexp keyword.other",

        "tag class-name": "meta.tag entity.name.tag support.class.component",
        "tag punctuation": "meta.tag punctuation.definition.tag.begin",
        "tag attr-equals punctuation": "meta.tag meta.tag.attributes keyword.operator.assignment",
        "interpolation-punctuation punctuation": "meta.tag meta.embedded.expression punctuation.section.embedded.begin",
        "plain-text": "meta.tag meta.jsx.children",
        "class-name maybe-class-name receiver": "variable.other.object",
        "builtin-name": "support.type.object.module",
        "property-access receiver": "variable.other.object.property",
        "class-name inherited": "entity.other.inherited-class",
        "regex anchor": "string.regexp keyword.control.anchor.regexp",
        "string interpolation": `${TEMPLATE} meta.embedded.line variable.other.readwrite`,
      },
    },
    {
      languages: "json",
      rows: {
        property: JSON_KEY,
        "property quote": `${JSON_KEY} punctuation.support.type.property-name.begin`,
        string: `${JSON_VALUE} string.quoted.double`,
        "string quote": `${JSON_VALUE} string.quoted.double punctuation.definition.string.begin`,
        boolean: `${JSON_VALUE} constant.language`,
        "null keyword": `${JSON_VALUE} constant.language`,
        operator: `${JSON_VALUE} punctuation.separator.dictionary.key-value`,
      },
    },
  ],
};
