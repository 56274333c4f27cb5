import { describe, expect, test } from "vitest";
import diff from "../../src/grammars/diff";
import dotenv from "../../src/grammars/dotenv";
import hcl from "../../src/grammars/hcl";
import http from "../../src/grammars/http";
import ini from "../../src/grammars/ini";
import nginx from "../../src/grammars/nginx";
import toml from "../../src/grammars/toml";
import yaml from "../../src/grammars/yaml";
import { typesAt } from "./types-at";

const testTypes = (language, rows) =>
  test.each(rows)("in %j, %j is %s", (code, text, types) => expect(typesAt(language, code, text)).toBe(types));

describe("YAML", () => {
  testTypes(yaml, [
    ["name: CI", "CI", "unquoted"],
    ["become: yes", "yes", "boolean"],
    ["title: Built in\n  2019", "2019", "unquoted"],
    ["title: This is\n  true", "true", "unquoted"],
    ["title: Salt\n  &pepper", "&pepper", "unquoted"],
    ["title: Stop\n  !now", "!now", "unquoted"],
    ["year:\n  2019", "2019", "number"],
    ["- text\n- 2019", "2019", "number"],
    ["run: echo ${{ format('a: {0}', b) }}", "echo", "unquoted"],
    ["{{- /*\nNote: not YAML\n*/ -}}", "Note", "comment"],
    ["{# Note: it's\n  Jinja's #}\nkind: Pod", "Jinja's", "comment"],
    ['{{- include "a" (dict\n  "note": 1) }}', '"note"', "unquoted"],
    ['text: "one\n  Note: two\n  Also: three"', "Also", "string"],
    ['- "one\n  Note: two"', "Note", "string"],
    ["{{a: 1}: b}", "1", "number"],
  ]);
});

describe("INI", () => {
  testTypes(ini, [
    ["deps =\n  flask>=3\n  attrs==23.1", "attrs==23.1", "unquoted"],
    ["scripts =\n  serve = app:main", "serve", "unquoted"],
    ["scripts =\n  serve = app:main\nnext = 1", "next", "key property keyword"],
    ["deps = flask\n  attrs==23.1", "attrs", "unquoted"],
    ['deps = flask\n  colorama; os_name=="nt"', "colorama", "unquoted"],
    ["addopts = -q\n  --tb=short\n  --cov=src", "--cov", "unquoted"],
    ["links = one\n  https://host/?page=2", "https", "unquoted"],
    ["[global]\n  name = a\n  server string = b", "server string", "key property keyword"],
    ["[user]\n\tname =\n\temail = a@b", "email", "key property keyword"],
    ["name = a\n  email = a@b", "email", "key property keyword"],
  ]);
});

describe("diff", () => {
  testTypes(diff, [
    ["From 0123abc Mon Sep 17\n\n- a bullet\n---\n@@ -1 +1 @@\n-old", "a bullet", "plain"],
    ["From 0123abc Mon Sep 17\n\n- a bullet\n---\n@@ -1 +1 @@\n-old", "old", "deleted"],
    ["Subject: Tidy\n\n+ a bullet\n> a quote\ndiff --git a/x b/x\n+new", "a bullet\n> a quote", "plain"],
    ["commit 0123abc\n\n- a bullet\ndiff --git a/x b/x\n+new", "new", "inserted"],
    ["@@ -1 +1 @@\n+new\n-- \n2.47.0", "-- ", "plain"],
    ["- old\n+ new", "old", "deleted"],
  ]);
});

describe("dotenv", () => {
  testTypes(dotenv, [
    ["URL=https://host/#top", "#top", "unquoted"],
    ["PORT=80 # the default", "the default", "comment"],
    ['KEY="one\nQUJD==\ntwo"', "two", "string"],
    ["RAW='$HOME'", "$HOME", "string"],
  ]);
});

describe("nginx", () => {
  testTypes(nginx, [
    ["upstream app { server host:80; }", "server", "keyword"],
    ["server { listen 80; }", "server", "keyword storage"],
    ["return 301 /page#top;", "#top", "unquoted"],
    ['add_header Policy "a; b" always;', "always", "unquoted"],
    ['add_header Policy "a;\n  b" always;\nlisten 80;', "listen", "keyword"],
    ['server_name <your team\'s host> {{ join "," }};\nlisten 80;', "listen", "keyword"],
    ["server {\n  ...\n  listen 80;", "listen", "keyword"],
    ["map $a $b { host.example 1; }", "host.example", "unquoted"],
  ]);
});

describe("HTTP", () => {
  testTypes(http, [
    ["Cache-Control: no-store", "Cache-Control", "key property"],
    ["Link: <https://host/a>; rel=next", "//host", "unquoted"],
    ['POST /a\n\n{ "n": 1 }\n\nHTTP/1.1 204 No Content', "204", "number"],
    ['POST /a\n\n{ "n": 1 }', "1", "embedded language-json number"],
  ]);
});

describe.each([
  [yaml, (value) => `top:\n  first: ${value}\nnext: 1`, "key property"],
  [toml, (value) => `first = ${value}\nnext = 1`, "key property"],
  [ini, (value) => `first = ${value}\nnext = 1`, "key property keyword"],
  [hcl, (value) => `first = ${value}\nnext = 1`, "property"],
  [dotenv, (value) => `FIRST=${value}\nNEXT=1`, "key property"],
  [http, (value) => `First: ${value}\nNext: 1`, "key property"],
])("a fragment of $0.name", (language, codeWith, types) => {
  test.each([
    "<YOUR_TOKEN>",
    "<<TOKEN>>",
    "<your team's name>",
    "{{ x }}",
    '[ {{ join ", " .hosts }} ]',
    "${{ secrets.KEY }}",
    "...",
    '"open',
    "'open",
    "[open,",
  ])("with the value %j keeps its next key", (value) => {
    const code = codeWith(value);
    expect(typesAt(language, code, /^next/im.exec(code)[0])).toBe(types);
  });
});
