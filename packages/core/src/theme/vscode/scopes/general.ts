import type { ScopeRows } from "../scope-table";

/** What most of VS Code's grammars do. Prism's languages have these rows alone. */
export const generalRows: ScopeRows = {
  comment: "comment.line",
  "comment doc-comment": "comment.block.documentation",
  string: "string.quoted.double",
  char: "string.quoted.single",
  "string quote": "string.quoted.double punctuation.definition.string.begin",
  "string escape": "string.quoted.double constant.character.escape",
  "string interpolation": "string.template meta.template.expression meta.embedded.line variable.other.readwrite",
  "string interpolation-punctuation punctuation":
    "string.template meta.template.expression punctuation.definition.template-expression.begin",
  regex: "string.regexp",
  number: "constant.numeric.decimal",
  boolean: "constant.language.boolean",
  keyword: "keyword.control",
  "keyword storage": "storage.type",
  "keyword modifier": "storage.modifier",
  "keyword primitive": "storage.type.primitive",
  "keyword this": "variable.language.this",
  "keyword null": "constant.language.null",
  builtin: "support.function.builtin",
  "class-name": "entity.name.type",
  function: "entity.name.function",
  parameter: "variable.parameter",
  property: "variable.other.property",
  constant: "variable.other.constant",
  variable: "variable.other.readwrite",
  symbol: "constant.other.symbol",
  "decorator function": "meta.function.decorator entity.name.function.decorator",
  macro: "meta.preprocessor.macro entity.name.function.preprocessor",
  namespace: "entity.name.type.namespace",
  operator: "keyword.operator.assignment",
  punctuation: "punctuation.separator",

  tag: "meta.tag entity.name.tag",
  "tag attr-name": "meta.tag entity.other.attribute-name",
  "tag attr-value": "meta.tag string.quoted.double",
  "tag script": "meta.tag meta.embedded.expression variable.other.readwrite",
  doctype: "meta.tag.metadata.doctype entity.name.tag",
  entity: "constant.character.entity",

  selector: "meta.selector entity.name.tag",
  rule: "keyword.control.at-rule",
  important: "keyword.other.important",
};

/** Text that keeps the colour of its surroundings unless the theme gives it one. */
export const proseRows: ScopeRows = {
  "title important": "markup.heading entity.name.section",
  bold: "markup.bold",
  italic: "markup.italic",
  strike: "markup.strikethrough",
  "list-text": "markup.list",
  url: "meta.link.inline markup.underline.link",
  inserted: "markup.inserted",
  deleted: "markup.deleted",
  coord: "meta.diff.range.unified",
};
