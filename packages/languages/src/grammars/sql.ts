import type { Grammar, Rule } from "@tintline/core";
import { escape, number } from "../fragments/literals";
import { boolean, NAME } from "../fragments/names";

const DOLLAR_QUOTE = /\$(?!\d)\w*\$/;

/** `\'` is an escape in MySQL and the string's end elsewhere. It is an escape if the string seems to go on. */
const BACKSLASH_ESCAPE = /\\\\|\\'(?=\w|[^']*(?<![\s(,=])'(?!\w))/;

const doubledQuote: Rule = [/''/, "escape"];
const closingQuote: Rule = [/'/, "", { pop: true }];

/** What the standard, PostgreSQL, MySQL, SQLite, SQL Server and Oracle have in common, and each one's quotes and comments. */
const sql: Grammar = {
  name: "sql",
  aliases: ["mysql", "mariadb", "postgres", "postgresql", "pgsql", "psql", "plpgsql", "sqlite", "tsql", "mssql"],
  ignoreCase: true,
  states: {
    root: [
      // `#t` is a temporary table and `#>` an operator.
      [/--.*|^#.*|#(?![\w#>-]).*/, "comment"],
      [/\/\*/, "comment", { until: /\*\//, push: "comment" }],
      [/e'/i, "string", { scope: "string", push: [doubledQuote, escape, closingQuote] }],
      [/q'[!(<[{]/i, "string", { until: /[!)>\]}]'/ }],
      [/[bnx]?'/i, "string", { scope: "string", push: [doubledQuote, [BACKSLASH_ESCAPE, "escape"], closingQuote] }],
      [/"/, "string", { until: /"|$/, push: [[/\\"(?![\s),.;])/, "escape"]] }],
      [/`[^`]*`?/, "string"],
      [DOLLAR_QUOTE, "punctuation", { after: "body", until: DOLLAR_QUOTE, remember: 0, recall: "same", scope: "", push: "root" }],
      [DOLLAR_QUOTE, "string", { until: DOLLAR_QUOTE, remember: 0, recall: "same" }],
      [NAME, "property-access", { after: "dot", before: /[^(]|$/ }],
      ["as do plpgsql", "keyword", { mark: "body" }],
      ["delimiter", "keyword", { before: /\$/, push: [[/\$\$/, "punctuation"], "root"] }],
      ["function procedure", "keyword", { mark: "function-keyword" }],
      ["exists index into on references table view", "keyword", { mark: "table" }],
      [
        "add after all alter always analyze and any asc auto_increment autoincrement before begin between by call cascade case check close collate column comment commit concurrently conflict constraint create cross current current_date current_timestamp cursor database declare default delete desc distinct drop each else elsif end engine escape except exception exec execute explain extension fetch filter first following for foreign from full generated go grant group having identity if ilike in inner insert intersect is join key language lateral left like limit lock loop matched materialized merge modify natural next not nothing notice null nulls of offset only open or order outer over partition perform pragma preceding primary raise range recursive rename replace restrict return returning returns revoke right rollback row rows schema select sequence set show start temp temporary then to top transaction trigger truncate type unbounded union unique unsigned update use using values when where while window with without zone",
        "keyword",
      ],
      [
        "array bigint bigserial binary bit blob bool boolean bytea char character date datetime decimal double enum float int integer interval json jsonb longtext numeric nvarchar precision real serial smallint text time timestamp timestamptz tinyint uuid varchar varchar2 varying",
        "builtin",
      ],
      boolean,
      number,
      [NAME, "function", { after: "function-keyword", before: /[^.]|$/ }],
      [NAME, "function", { notAfter: "table", before: /(?<! )\(/ }],
      [/[$@]@?\w+|(?<![\w:]):[a-z]\w*/i, "variable"],
      // A name in brackets is no keyword.
      [/(?<!\w)\[[a-z][\w '-]*\]/i],
      [/\./, "punctuation", { mark: "dot" }],
      [/[(),;[\]]/, "punctuation"],
      [/[!#%&*+/:<=>?@^|~-]/, "operator"],
    ],
    // Comments nest, except in MySQL, where `/*` in a comment is most often part of a path.
    comment: [[/(?<![\w*./])\/\*/, "comment", { until: /\*\//, push: "comment" }]],
  },
};

export default sql;
