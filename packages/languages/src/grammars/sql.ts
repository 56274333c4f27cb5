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
      // Most strings are simple enough to take in one step.
      [/'[^'\\]*'(?!')/, "string"],
      [/'|[bnx]'/i, "string", { scope: "string", push: [doubledQuote, [BACKSLASH_ESCAPE, "escape"], closingQuote] }],
      [/"/, "string", { until: /"|$/, push: [[/\\"(?![\s),.;])/, "escape"]] }],
      [/`[^`]*`?/, "string"],
      [DOLLAR_QUOTE, "punctuation", { after: "body", until: DOLLAR_QUOTE, remember: 0, recall: "same", scope: "", push: "root" }],
      [DOLLAR_QUOTE, "string", { notAfter: "is", until: DOLLAR_QUOTE, remember: 0, recall: "same" }],
      // A description given with `COMMENT ON ... IS` is prose, and editors give it no colour of a string.
      [DOLLAR_QUOTE, "punctuation", { after: "is", until: DOLLAR_QUOTE, remember: 0, recall: "same", scope: "" }],
      [NAME, "property-access", { after: "dot", before: /[^(]|$/ }],
      ["as do plpgsql", "keyword", { mark: "body" }],
      ["delimiter", "keyword", { before: /\$/, push: [[/\$\$/, "punctuation"], "root"] }],
      ["function procedure", "keyword", { mark: "function-keyword" }],
      ["exists index sequence table trigger view", "keyword", { mark: "declaration" }],
      ["into on references", "keyword", { mark: "table" }],
      ["is", "keyword", { mark: "is" }],
      [
        "action add after all alter always analyze and any asc at auto_increment autoincrement before begin between by call cascade case check close clustered collate column comment commit concurrently conflict constraint continue create cross current current_date current_timestamp cursor database declare default deferrable deferred definer delete desc distinct drop dynamic each else elsif end engine escape except exception exec execute explain extension fetch filter first following for foreach foreign from full generated go grant group having identity if ignore ilike immutable in inherits initially inner insert intersect join key language lateral left like limit load lock loop matched materialized merge modify natural next no nocheck nonclustered not nothing notice null nulls of offset only open or order out outer over owner partition perform pragma preceding primary raise range recursive rename replace restrict return returning returns revoke right rollback row rows schema security select set setof show skip sql stable start strict temp temporary then to top transaction truncate type unbounded union unique unsigned update use using vacuum values volatile when where while window with without zone",
        "keyword",
      ],
      [
        "array bigint bigserial binary bit blob bool boolean bytea char character date datetime decimal double enum float int integer interval json jsonb longtext numeric nvarchar precision real serial smallint text time timestamp timestamptz tinyint uuid varchar varchar2 varying",
        "builtin",
      ],
      boolean,
      number,
      [/(\w+)(\.)/, ["namespace", "punctuation"], { after: "function-keyword", mark: "function-keyword" }],
      [/(\w+)(\.)/, ["namespace", "punctuation"], { after: "declaration", mark: "declaration" }],
      [NAME, "function", { after: "function-keyword" }],
      [NAME, "class-name", { after: "declaration" }],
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
