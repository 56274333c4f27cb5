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
        "symbol important": "variable.other.alias",
        keyword: "constant.language.null",
        tag: "storage.type.tag-handle",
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
    { languages: "dotenv", rows: { "key property": "variable.key", "keyword module": "keyword.key.export" } },
    {
      languages: "hcl",
      rows: {
        keyword: "entity.name.type",
        "keyword control-flow": "keyword.control",
        "string definition": "variable.other.enummember",
        property: "variable.declaration variable.other.readwrite",
        "property-access": "variable.other.member",
        variable: UNMARKED,
        builtin: "storage.type",
        function: "support.function.builtin",
        "punctuation accessor": "keyword.operator.accessor",
        "string interpolation-punctuation punctuation": "string.quoted.double keyword.other.interpolation.begin",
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
