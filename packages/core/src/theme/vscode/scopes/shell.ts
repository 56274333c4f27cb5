import type { ScopeFamily } from "../scope-table";

const COMMAND = "meta.statement.command entity.name.function.call entity.name.command";
const BUILTIN = "meta.statement.command entity.name.function.call entity.name.command support.function.builtin";
const ARGUMENT = "meta.statement.command meta.argument string.unquoted.argument";
/** VS Code's grammar marks nothing here. */
const UNMARKED = "";

export const shell: ScopeFamily = {
  sources: {
    bash: ["source.shell", "shell"],
    docker: ["source.dockerfile", "dockerfile"],
    "shell-session": ["text.shell-session", "shell"],
  },
  tables: [
    {
      languages: "bash",
      rows: {
        function: COMMAND,
        builtin: BUILTIN,
        "builtin modifier": "storage.modifier",
        unquoted: ARGUMENT,
        "property option": "meta.argument string.unquoted.argument constant.other.option",
        variable: "variable.other.normal",
        "string variable": "string.quoted.double variable.other.normal",
        "variable punctuation": "punctuation.definition.variable",
        "string variable punctuation": "string.quoted.double punctuation.definition.variable",
        "function definition": "entity.name.function",
        "string interpolation-punctuation punctuation": "string.quoted.double punctuation.definition.subshell",
        escape: "constant.character.escape.line-continuation",
        operator: "keyword.operator.redirect",
        "operator logical": "punctuation.separator.statement.and",
        // VS Code reads a session as a script.
        "shell-symbol important": COMMAND,
        output: ARGUMENT,
        glob: "string.unquoted.pattern string.regexp.unquoted",
      },
    },
    {
      languages: "shell-session",
      rows: {
        "shell-symbol important": "punctuation.separator.prompt",
        info: "entity.other.prompt-prefix",
        output: "meta.output",
        function: COMMAND,
        builtin: BUILTIN,
        "property option": UNMARKED,
      },
    },
    {
      languages: "docker",
      rows: {
        keyword: "keyword.other.special-method",
        "keyword control-flow": UNMARKED,
        function: UNMARKED,
        property: UNMARKED,
        variable: UNMARKED,
        "string variable": "string.quoted.double",
        "string unquoted": UNMARKED,
        number: UNMARKED,
        operator: UNMARKED,
        punctuation: UNMARKED,
      },
    },
    {
      languages: "powershell",
      rows: {
        function: UNMARKED,
        "function builtin-name": "support.function",
        "function definition": "entity.name.function",
        "function method": "variable.other.readwrite variable.other.member",
        "decorator function": "support.function.attribute",
        property: "meta.hashtable.assignment variable.other.readwrite",
        "property option": UNMARKED,
        "property-access": "variable.other.readwrite variable.other.member",
        "punctuation accessor": "variable.other.readwrite variable.other.member",
        "property parameter": "variable.parameter.attribute",
        "variable builtin-name": "variable.language",
        variable: "variable.other.readwrite",
        "string variable": "string.quoted.double variable.other.readwrite",
        "comment keyword doc-tag": "comment.block keyword.operator.documentation",
        "class-name": "storage.type",
        punctuation: "punctuation.section.group.begin",
        "shell-symbol important": "keyword.operator.redirection",
        "comment keyword": "comment.line keyword.control.requires",
        "comment parameter": "comment.line variable.parameter",
        boolean: "constant.language",
      },
    },
    {
      languages: "makefile",
      rows: {
        plain: UNMARKED,
        "function definition": "entity.name.function.target",
        unquoted: "meta.scope.prerequisites",
        builtin: "support.function",
        "variable builtin-name": "variable.language",
        "interpolation punctuation": "string.interpolated punctuation.separator",
        variable: "variable.other",
        interpolation: "string.interpolated",
        "interpolation interpolation-punctuation punctuation": "string.interpolated punctuation.definition.variable",
        "keyword modifier": "keyword.control",
        "keyword storage": "keyword.control",
        "operator assignment": "punctuation.separator.key-value",
        "interpolation variable": "string.interpolated variable.other",
      },
    },
  ],
};
