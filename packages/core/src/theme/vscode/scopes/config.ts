import type { ScopeFamily } from "../scope-table";

/** VS Code's grammar marks nothing here. */
const UNMARKED = "";

export const config: ScopeFamily = {
  tables: [
    {
      languages: "yaml",
      rows: {
        "key property": "string.unquoted.plain.out entity.name.tag",
        "key property quoted": "string.quoted.double",
        unquoted: "string.unquoted.plain.out",
        punctuation: "punctuation.separator.key-value.mapping",

        tag: "storage.type.tag-handle",
        "string unquoted": "string.unquoted.block",
        header: "entity.other.document.begin",
        "null keyword": "constant.language.null",
        important: "variable.other.alias",
      },
    },
    {
      languages: "toml",
      rows: {
        "key property": "variable.other.key",
        "key property quoted": UNMARKED,
        "table class-name": "entity.name.section",
        "punctuation assignment": "punctuation.separator.key-value",
        "datetime number": "constant.other.date",
        punctuation: "punctuation.definition.inline-table.begin",
      },
    },
    {
      languages: "ini",
      rows: {
        "key property keyword": "keyword.other.definition",
        "table class-name": "entity.name.section.group-title",
        punctuation: "entity.name.section.group-title punctuation.definition.entity",
        "punctuation assignment": "punctuation.separator.key-value",
        unquoted: UNMARKED,
        number: UNMARKED,
        boolean: UNMARKED,
        variable: UNMARKED,
      },
    },
    {
      languages: "dotenv",
      rows: {
        "key property": "variable.key",
        "keyword module": "keyword.key.export",
        "string quote": "string.quoted.double",
        unquoted: UNMARKED,
      },
    },
    {
      languages: "hcl",
      rows: {
        keyword: "entity.name.type",
        "keyword control-flow": "keyword.control",
        "string definition": "meta.block variable.other.enummember",
        property: "meta.block variable.declaration variable.other.readwrite",
        "property-access": "meta.block variable.other.member",
        variable: UNMARKED,
        builtin: "storage.type",
        function: "support.function.builtin",
        "punctuation accessor": "keyword.operator.accessor",
        "string interpolation-punctuation punctuation": "string.quoted.double keyword.other.interpolation.begin",
        "interpolation property-access": "meta.block string.quoted.double variable.other.member",
        "interpolation variable": "string.quoted.double variable.other.readwrite",
        "keyword storage": "entity.name.type",
        "keyword modifier": "entity.name.type",
      },
    },
    {
      languages: "nginx",
      rows: {
        keyword: "keyword.directive",
        "keyword control-flow": "keyword.control",
        variable: "variable.other",
        "class-name": "entity.name.context.location",
        "value-word": "constant.language",
      },
    },
    {
      languages: "http",
      rows: {
        "key property": "entity.name.tag",
        unquoted: "string.other",
        "url unquoted": UNMARKED,
        "url unquoted variable": UNMARKED,
        "variable definition": "variable.other",
        parameter: "variable.other",
        variable: "string.other",
        punctuation: "keyword.other",
      },
    },
    {
      languages: "diff",
      rows: {
        inserted: "markup.inserted",
        deleted: "markup.deleted",
        "coord index": "meta.diff.index",
        "coord header": "meta.diff.header.git",
        "coord old-file": "meta.diff.header.from-file",
        "coord new-file": "meta.diff.header.to-file",
        important: "markup.changed",
      },
    },
  ],
};
