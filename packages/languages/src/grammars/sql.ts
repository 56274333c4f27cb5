import type { Grammar, Rule, RuleOptions } from "@tintline/core";
import { hashComment } from "../fragments/comments";
import { escape, number, quoted } from "../fragments/literals";
import { boolean, memberDot, NAME } from "../fragments/names";
import { CONTRACTION } from "../fragments/placeholders";

const DOLLAR_QUOTE = /\$(?!\d)\w*\$/;

/** `\'` is an escape in MySQL and the string's end elsewhere. It is an escape if the string seems to go on. */
const BACKSLASH_ESCAPE = /\\\\|\\'(?=\w|[^']*(?<![\s(,=])'(?!\w))/;
const VARIABLE = /[$@]@?\w+|(?<![\w:]):[a-z]\w*/i;

const LIBRARY_FUNCTIONS =
  "abs avg cast coalesce concat convert count format lower max min nullif rank round row_number substring sum trim upper";

const PROMPT = "shell-symbol important";
/** `shop=#` and `shop=>` in psql, and those of other clients. */
const FIRST_PROMPT = /^(?:[\w-]+=[!*]?[#>]|(?:mysql|sqlite|SQL|MariaDB \S+)>)(?: |$)/;
/** `\dt`, `.tables` and `use shop` need no semicolon. */
const CLIENT_COMMAND = /(\\\w+|(?<=> )(?:\.\w+|exit|use\b)).*/i;
const nextPrompt: Rule = [/^[\w-]+["$'(-][!*]?[#>](?: |$)/, PROMPT];
/** How SQLite asks for more, and MySQL for the rest of a string. */
const indentedPrompt: Rule = [/^ +(?:\.\.\.|')>(?: |$)/, PROMPT];

/** A function's body may be in any language, so its closer ends whatever is open within it. */
const bodyEnd: Rule = [/(?=(\$\w*\$))/, "", { recall: "same", pop: true }];
const dollarQuoted: RuleOptions = { until: DOLLAR_QUOTE, remember: 0, recall: "same" };

const string = (opener: RegExp, escapes: Rule, after?: string): Rule => [
  opener,
  "string quote",
  {
    after,
    scope: "string",
    push: [
      [/''/, "escape"],
      [/'/, "quote", { pop: true, mark: "string" }],
      escapes,
      bodyEnd,
      nextPrompt,
      indentedPrompt,
      [FIRST_PROMPT, PROMPT, { pop: true }],
      [/[^$'\\]+/],
    ],
  },
];

/** What the standard, PostgreSQL, MySQL, SQLite, SQL Server and Oracle have in common, and each one's quotes and comments. */
const sql: Grammar = {
  name: "sql",
  aliases: ["mysql", "mariadb", "postgres", "postgresql", "pgsql", "psql", "plpgsql", "sqlite", "tsql", "mssql"],
  dialects: {
    mysql: "hashComment",
    mariadb: "hashComment",
    postgres: "hashOperator",
    postgresql: "hashOperator",
    pgsql: "hashOperator",
    psql: "hashOperator",
    plpgsql: "hashOperator",
    tsql: "hashName",
    mssql: "hashName",
  },
  ignoreCase: true,
  states: {
    hashComment: [hashComment],
    hashOperator: [[/#/, "operator"]],
    hashName: [[/#[\w#]*/, "", { mark: "plain" }]],
    root: [
      [FIRST_PROMPT, PROMPT, { before: /[.\\a-z]|$/i, push: "session" }],
      // With no dialect named, `#t` is a temporary table and `#>` an operator.
      [/--.*|^#.*|#(?![\w#>-]).*/, "comment"],
      [/\/\*/, "comment", { until: /\*\//, push: "comment" }],
      ["b e n x", "string prefix-letter", { before: /(?<! )'/ }],
      [/q'[!(<[{]/i, "string", { until: /[!)>\]}]'/ }],
      string(/(?<=e)'/i, escape, "prefix-letter"),
      [CONTRACTION, "", { notAfter: "punctuation operator" }],
      string(/'/, [BACKSLASH_ESCAPE, "escape"]),
      quoted(/"/, /"|$/, [[/\\"(?![\s),.;])/, "escape"], bodyEnd]),
      quoted(/`/, /`|$/, [bodyEnd]),
      [DOLLAR_QUOTE, "punctuation", { ...dollarQuoted, after: "body", scope: "", push: "body" }],
      [DOLLAR_QUOTE, "string", dollarQuoted],
      [NAME, "property-access", { after: "dot", before: /[^(]|$/ }],
      ["as do plpgsql", "keyword", { mark: "body" }],
      ["delimiter", "keyword", { before: /\$/, push: [[/\$\$/, "punctuation"], "root"] }],
      ["function procedure", "keyword", { mark: "function-keyword" }],
      ["create drop", "keyword", { mark: "defining" }],
      ["or replace unique", "keyword", { after: "defining", mark: "defining" }],
      ["database index schema sequence table trigger type view", "keyword", { after: "defining", mark: "type-keyword" }],
      ["exists index sequence table trigger view", "keyword", { mark: "declaration" }],
      ["check collate constraint default foreign key primary", "keyword modifier", { mark: "keyword" }],
      ["into on references", "keyword", { mark: "table" }],
      ["is", "keyword", { mark: "is" }],
      [
        "action add after all alter always analyze and any asc at auto_increment autoincrement before begin between by call cascade case close clustered column columns comment commit concurrently conflict continue cross current current_date current_timestamp cursor database day declare deferrable deferred definer delete desc distinct dynamic each else elsif enable end enforced engine escape except exception exec execute explain extension fetch filter first following for foreach from full generated go grant group having hour identity if ignore ilike immutable in inherits initially inner insert intersect join language lateral left like limit load lock loop matched materialized merge modify natural next no nocheck nonclustered not nothing notice null nulls of offset only open or order out outer over overlaps owner partition perform policy pragma preceding qualify raise range recursive rename replace restrict return returning returns revoke right rollback row rows schema security select set setof show skip sql stable start stored strict temp temporary then to top transaction truncate type unbounded union unique unsigned update use using vacuum values virtual volatile when where while window with without zone",
        "keyword",
      ],
      [
        "array bigint bigserial binary bit blob bool boolean bytea char character date datetime decimal double enum float int integer interval json jsonb longtext numeric nvarchar precision real serial smallint text time timestamp timestamptz tinyint uuid varchar varchar2 varying vector",
        "builtin",
      ],
      boolean,
      memberDot,
      number,
      [/(\w+)(\.)/, ["namespace", "punctuation"], { after: "function-keyword", mark: "function-keyword" }],
      [/(\w+)(\.)/, ["namespace", "punctuation"], { after: "declaration", mark: "declaration" }],
      [/(\w+)(\.)/, ["namespace", "punctuation"], { after: "type-keyword", mark: "type-keyword" }],
      [NAME, "function definition", { after: "function-keyword", mark: "function" }],
      [NAME, "class-name definition", { after: "type-keyword", mark: "class-name" }],
      [NAME, "class-name", { after: "declaration" }],
      [LIBRARY_FUNCTIONS, "function builtin-name", { before: /\(/ }],
      [NAME, "function", { notAfter: "table", before: /(?<! )\(/ }],
      [NAME, "receiver", { before: /\./, mark: "plain" }],
      [VARIABLE, "variable receiver", { before: /\./ }],
      [VARIABLE, "variable"],
      // A name in brackets is no keyword.
      [/(?<!\w)\[[a-z][\w '-]*\]/i, "field", { mark: "plain" }],
      [/\./, "punctuation", { mark: "dot" }],
      [/[(),;[\]]/, "punctuation"],
      [/[!#%&*+/:<=>?@^|~-]/, "operator"],
    ],
    // Comments nest, except in MySQL, where `/*` in a comment is most often part of a path.
    comment: [[/(?<![\w*./])\/\*/, "comment", { until: /\*\//, push: "comment" }], bodyEnd],
    body: [nextPrompt, [/--|\/\/|# /, "comment", { until: /$/, push: [bodyEnd] }], "root"],
    // The rest of the text, once a prompt has been seen.
    session: [
      [FIRST_PROMPT, PROMPT],
      [/(?=.)/, "", { after: "important", scope: "command", push: "statement" }],
      [/.+/, "output"],
    ],
    statement: [
      [FIRST_PROMPT, PROMPT],
      nextPrompt,
      indentedPrompt,
      [/^ +-> ?/, PROMPT],
      [CLIENT_COMMAND, ["keyword"], { mark: "end" }],
      [/;/, "punctuation", { mark: "end" }],
      [/$/, "", { after: "end", pop: true }],
      "root",
    ],
  },
};

export default sql;
