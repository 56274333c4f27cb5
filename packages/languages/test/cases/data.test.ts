import { describe, expect, test } from "vitest";
import graphql from "../../src/grammars/graphql";
import prisma from "../../src/grammars/prisma";
import protobuf from "../../src/grammars/protobuf";
import sql from "../../src/grammars/sql";
import { commonLanguages } from "../../src/common";
import { typesAt } from "./types-at";

test.each([
  ["mysql", "SELECT 1; #don't keep", "#don't", "comment"],
  ["mariadb", "SELECT a#>b", "#>b", "comment"],
  ["postgresql", "SELECT flags # 4", "4", "number"],
  ["psql", "app=# SELECT flags\n# 4;", "4", "command number"],
  ["plpgsql", "SELECT a #- b", "#-", "operator"],
  ["tsql", "SELECT * FROM\n#order", "#order", "plain"],
  ["sql", "SELECT 1 # one", "one", "comment"],
  ["sql", "SELECT a #> b", "#>", "operator"],
])("in %s, the # of %j", (name, code, text, types) =>
  expect(typesAt(commonLanguages.get(name), code, text)).toBe(types),
);

describe("sql sessions", () => {
  test.each(["app=#", "app=>", "my-app=*#", "mysql>", "MariaDB [(none)]>", "sqlite>", "SQL>"])("after %s", (prompt) => {
    const code = `${prompt} DELETE FROM logs;\nit's all gone\n${prompt} COMMIT;`;
    expect(typesAt(sql, code, prompt)).toBe("shell-symbol important");
    expect(typesAt(sql, code, "DELETE")).toBe("command keyword");
    expect(typesAt(sql, code, "it's all gone")).toBe("output");
    expect(typesAt(sql, code, "COMMIT")).toBe("command keyword");
  });

  test.each(["app-#", "app(>", "    ->", "   ...>", ""])("a statement goes on after %j", (prompt) => {
    expect(typesAt(sql, `app=# SELECT 1\n${prompt} FROM t;`, "FROM")).toBe("command keyword");
  });

  test.each([
    ["app=# \\l\nList of all databases", "List of all", "output"],
    ["sqlite> .tables\nview", "view", "output"],
    ["mysql> USE shop\nDatabase changed", "Database changed", "output"],
    ["app=# DO $$\napp$# BEGIN END $$;", "BEGIN", "command keyword"],
    ["app=# SELECT 'open;\napp=# COMMIT;", "COMMIT", "command keyword"],
    ["app=# SELECT 'a\napp'# b' FROM t;", "FROM", "command keyword"],
    ["sqlite> SELECT 'a\n   ...> b';", "...>", "command string shell-symbol important"],
    ["mysql> SELECT 'a\n    '> b' FROM t;", "FROM", "command keyword"],
    ["CALL f(\nsize=> 1);\nCOMMIT;", "COMMIT", "keyword"],
    ["SELECT data\n  -> 'key' FROM t", "->", "operator"],
  ])("in %j, %j is %s", (code, text, types) => {
    expect(typesAt(sql, code, text)).toBe(types);
  });
});

describe("sql", () => {
  test.each(["it's", 'say "hi', "/* open", "-- note", "# it's", "E'open", "`open"])(
    "a body's closer ends %j",
    (body) => {
      expect(typesAt(sql, `DO $fn$ ${body} $fn$ LANGUAGE plperl;`, "LANGUAGE")).toBe("keyword");
    },
  );

  test.each([
    ["COMMENT ON TABLE t IS $$all of it$$;", "all of it", "string"],
    ["DO $a$ SELECT 'costs $$ more' $a$;", "costs $$ more", "string"],
    ["SELECT 'costs $$ more';", "costs $$ more", "string"],
    ["ERROR: doesn't exist\nSELECT 1;", "SELECT", "keyword"],
    ["SELECT N'two\nfrom lines'", "from lines", "string"],
    ["SELECT e.name FROM staff e", "e", "receiver"],
  ])("in %j, %j is %s", (code, text, types) => {
    expect(typesAt(sql, code, text)).toBe(types);
  });
});

test.each([
  [graphql, 'type A {\n  id: ID!\n  "Its name"\n  name: String\n}', "Its name", "string docstring"],
  [graphql, '{ user(name: "Ann") { id } }', "Ann", "string"],
  [graphql, "{ user(first: 1) { id } }", "first", "property parameter"],
  [prisma, "model String @unique", "model", "property"],
  [prisma, 'a Int @default("open\nb Float', "Float", "builtin"],
  [protobuf, "string package = 1;", "package", "property"],
  [protobuf, "option go_package = <YOUR_PATH>;\nmessage A {}", "message", "keyword storage"],
])("$0.name: in $1, $2 is $3", (language, code, text, types) => {
  expect(typesAt(language, code, text)).toBe(types);
});
