import { buildSync } from "esbuild";
import fc from "fast-check";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { detectLanguage } from "./detect-language";

describe("by file name", () => {
  test.each([
    ["src/App.tsx", "tsx"],
    ["types.d.ts", "typescript"],
    ["index.HTML", "markup"],
    ["C:\\Users\\me.rb\\main.rs", "rust"],
    ["v1.py/Gemfile", "ruby"],
    ["Dockerfile", "docker"],
    ["Dockerfile.dev", "docker"],
    ["api.Dockerfile", "docker"],
    ["dockerfile.go", "go"],
    ["~/.bashrc", "bash"],
    [".env.local", "dotenv"],
    [".envrc", "bash"],
    ["GNUmakefile", "makefile"],
    ["Makefile.am", "makefile"],
    ["Jenkinsfile", "groovy"],
    ["analysis.R", "r"],
    ["main.dart", "dart"],
    ["intro.mdx", "mdx"],
    [".editorconfig", "ini"],
    ["Cargo.lock", "toml"],
    ["config.yml.example", "yaml"],
    ["main.tf", "hcl"],
  ])("%s is %s", (filename, language) => {
    expect(detectLanguage("", { filename })).toBe(language);
  });

  test.each(["go", "LICENSE", "a.constructor", "__proto__", "a.", "dir.js/", ""])("%j says nothing", (filename) => {
    expect(detectLanguage("", { filename })).toBeUndefined();
  });

  test("the name wins over the shebang and the content", () => {
    expect(detectLanguage("#!/usr/bin/env node\nconsole.log(1);", { filename: "cli.ts" })).toBe("typescript");
  });

  test("an unknown name leaves it to the content, but another language's name does not", () => {
    const code = "const limit = 5;\nconsole.log(limit);";
    expect(detectLanguage(code, { filename: "snippet.txt" })).toBe("javascript");
    expect(detectLanguage(code, { filename: "main.pl" })).toBeUndefined();
  });

  test.each([
    ["a.h", "", "c"],
    ["a.h", "#pragma once\nint add(int a, int b);", "c"],
    ["a.h", "#pragma once\nstd::string name();", "cpp"],
    ["a.h", "@interface Box : NSObject\n@end", "objectivec"],
    ["a.m", "#include <stdio.h>", "objectivec"],
    ["a.m", "% Doubles it\nfunction y = twice(x)\n  y = 2 * x;\nend", undefined],
  ])("%s with %j is %s", (filename, code, language) => {
    expect(detectLanguage(code, { filename })).toBe(language);
  });
});

describe("by shebang", () => {
  test.each([
    ["#!/bin/sh", "bash"],
    ["#! /bin/zsh -f", "bash"],
    ["#!/usr/bin/python3.12 -u", "python"],
    ["#!/usr/bin/env -S deno run --allow-net", "typescript"],
    ["\uFEFF#!/usr/bin/env node\r\nx", "javascript"],
    ["#!/usr/bin/perl\n$total = count($items);\necho $total;", undefined],
    ["#![no_std]", "rust"],
  ])("%j is %s", (code, language) => {
    expect(detectLanguage(code)).toBe(language);
  });
});

describe("by content", () => {
  test.each(
    Object.entries({
      astro: [
        '---\nimport Card from "../Card.astro";\nconst items = await load();\n---\n<Card />',
        "<h1>{Astro.props.title}</h1>",
        "<Counter client:load />",
      ],
      dart: [
        "import 'package:flutter/material.dart';\n\nvoid main() => runApp(App());",
        "void main() {\n  final name = 'Ann';\n  print('Hi $name');\n}",
        "Future<String> load() async {\n  return await read();\n}",
      ],
      dotenv: ["DATABASE_URL=postgres://localhost/app\nPORT=3000", '# Keys\nAPI_KEY="abc"'],
      elixir: [
        "defmodule Math do\n  def add(a, b), do: a + b\nend",
        "list\n|> Enum.map(&(&1 * 2))\n|> Enum.sum()",
        "{:ok, file} = File.read(path)",
      ],
      groovy: [
        "dependencies {\n  implementation 'a:b:1.0'\n}",
        "def names = ['a', 'b']\nnames.each { println it }",
        "pipeline {\n  agent any\n}",
      ],
      http: [
        'POST /users HTTP/1.1\nHost: a.example\n\n{\n  "name": "Ann"\n}',
        "HTTP/2 200\ncontent-type: text/html",
        "GET https://a.example/users",
      ],
      makefile: ["build: main.o\n\tcc -o app main.o", ".PHONY: test\ntest:\n\tnpm test", "CC := gcc\nCFLAGS += -Wall"],
      mdx: ['import { Chart } from "./chart";\n\n# Sales\n\nThey went up in the last year.\n\n<Chart year={2024} />'],
      nginx: ["server {\n  listen 80;\n  root /var/www;\n}", "location /api/ {\n  proxy_pass http://app;\n}"],
      prisma: ["model User {\n  id Int @id\n  name String?\n}", 'datasource db {\n  provider = "sqlite"\n}'],
      protobuf: ['syntax = "proto3";', "message User {\n  string name = 1;\n}", "service Users {\n  rpc Get(Id) returns (User);\n}"],
      pycon: [">>> 1 + 1\n2", ">>> import os\n>>> for name in names:\n...     print(name)\nann", "In [1]: len(a)\nOut[1]: 2"],
      r: ["x <- c(1, 2, 3)\nmean(x)", "library(dplyr)\ncars %>% filter(speed > 4)", "add <- function(a, b) {\n  a + b\n}"],
      scala: [
        'object Main extends App {\n  println("hi")\n}',
        "case class User(id: Int)",
        "def add(a: Int, b: Int): Int = a + b",
        'n match {\n  case 0 => "none"\n  case _ => "some"\n}',
      ],
      "shell-session": ["$ node --version\nv20.1.0", "ann@box:~/app$ ls", '(venv) $ cat a.json\n{\n  "a": 1\n}', "C:\\Users\\Ann> dir"],
      zig: ['const std = @import("std");', "pub fn main() !void {\n    try run(.{});\n}"],
      bash: [
        'for f in *.txt; do\n  echo "$f"\ndone',
        "npm install react",
        "$ npm install react\n$ npm test",
        "sudo apt install git curl wget vim",
      ],
      c: ['#include <stdio.h>\nint main() { printf("hi"); }'],
      cpp: ["#include <vector>\nstd::vector<int> sizes;"],
      csharp: ["public string Name { get; set; }"],
      css: [".card { color: red; }", "h1{font-size:2em}"],
      diff: ["@@ -1 +1 @@\n-const a = 1;\n+const a = 2;", "- old\n+ new"],
      docker: ["FROM node:20\nRUN npm ci"],
      go: ["if err != nil {\n\treturn err\n}"],
      graphql: ["type User {\n  id: ID!\n}"],
      hcl: ['resource "aws_s3_bucket" "logs" {\n  bucket = var.name\n}'],
      ini: ["[db]\nhost=localhost\nport=5432"],
      java: ["List<String> names = new ArrayList<>();"],
      javascript: ["function add(a, b) {\n  return a + b;\n}", "const x = 5;"],
      json: ['{\n  "name": "x"\n}', "[1, 2, 3]", `[{"text":"${"long (words); ".repeat(50)}"}]`],
      jsx: ["const App = () => <div>Hello</div>;"],
      kotlin: ["data class User(val id: Int)"],
      lua: ["function double(n)\n  return n * 2\nend"],
      markdown: ["# Title\n\nSome **bold** text and a [link](https://example.com)."],
      markup: ['<div class="a">Hi</div>'],
      objectivec: ['NSString *name = @"x";'],
      php: ["<p><?= $name ?></p>", "$a = array(1);\necho $a;"],
      powershell: ["Get-ChildItem -Recurse"],
      python: ['print("hello")', "for i in range(10):\n    total += i"],
      ruby: ["items.each do |item|\n  puts item\nend"],
      rust: ["let mut total = 5;"],
      scss: ["$accent: red;\n.a { color: $accent; }"],
      sql: ["SELECT * FROM users;", "select name from users where age is not null"],
      svelte: ["<script>\n  let n = $state(0);\n</script>\n<button>{n}</button>"],
      swift: ['func greet(name: String) -> String {\n  return "hi"\n}'],
      toml: ['[server]\nport = 8080\nhost = "a"'],
      tsx: ['function Name({ a }: { a: string }) {\n  return <p className="x">{a}</p>;\n}'],
      typescript: ["interface User {\n  id: number;\n}"],
      vue: ['<li v-for="a in b">{{ a }}</li>'],
      xml: ["<note>\n  <to>A</to>\n</note>"],
      yaml: ["services:\n  web:\n    image: nginx"],
    }),
  )("%s", (language, snippets) => {
    expect(snippets.map((code) => detectLanguage(code))).toEqual(snippets.map(() => language));
  });

  const script = 'import { run } from "./run";\nconst result = run();\nconsole.log(result);\n';
  test.each([
    ["markup", `<script>\n${script}</script>`],
    ["markup", `${script}</script>\n<p>After</p>`],
    ["markdown", `Try this:\n\n\`\`\`js\n${script}\`\`\``],
    ["bash", `cat > run.js <<'EOF'\n${script}EOF\nchmod +x run.js`],
    ["yaml", `- name: run\n  script: |\n${script.replace(/^/gm, "    ")}`],
    ["python", `import os\nSCRIPT = """\n${script}"""`],
    ["c", `/*\n${script}*/\n#include <stdio.h>`],
  ])("%s around JavaScript is not JavaScript", (language, code) => {
    expect(detectLanguage(code)).toBe(language);
  });

  test.each([
    "",
    " \n\t",
    "Please select a file from the list, then order by date.",
    "Dear team,\n\nThanks for the note. If you have time, let me know what you think.\n\nBest wishes",
    "- milk\n- eggs\n- bread",
    "Note: this is important.\nWarning: do not touch.",
    "git is great",
    "unless it rains",
    "+1 for this",
    "你好，世界。",
    "2024-01-01 12:00:00 INFO started",
    "x = 5",
    "foo(bar);",
    "// Only a comment",
    "$ 5 is the price\nof a coffee",
    "GET WELL SOON",
  ])("%j is prose, or could be anything", (code) => {
    expect(detectLanguage(code)).toBeUndefined();
  });

  test.each([
    ["markdown", "$ npm test\nok\n```\n\n## Next\n\n```sh\nnpm start\n```"],
    ["python", '    >>> add(1, 2)\n    3\n    """\n    return a + b\n\ndef sub(a, b):'],
    ["yaml", "---\nname: app\nsteps:\n  - run: make"],
    ["bash", "PORT=3000\nexport HOST=$(hostname)\nnpm start"],
    ["kotlin", 'dependencies {\n  val version = "1.0"\n  implementation("a:b:$version")\n}'],
  ])("%s is not taken for a language that it quotes or resembles", (language, code) => {
    expect(detectLanguage(code)).toBe(language);
  });

  test.each(["\r\n", "\r"])("lines may end in %j", (end) => {
    expect(detectLanguage(["[db]", "host=localhost"].join(end))).toBe("ini");
  });

  test("only the start of a text is read", () => {
    expect(detectLanguage("\n".repeat(15_000) + script)).toBe("javascript");
    expect(detectLanguage("\n".repeat(16_000) + script)).toBeUndefined();
  });

  test("no text makes it throw", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary" }), fc.string(), (code, filename) => {
        expect(() => detectLanguage(code, { filename })).not.toThrow();
      }),
    );
  });
});

test("an argument that is no string is named in the error", () => {
  expect(() => detectLanguage(undefined as any)).toThrow("code as a string, and got undefined");
  expect(() => detectLanguage("", { filename: 1 as any })).toThrow("filename as a string, and got number");
});

test("a bundle that does not call it holds none of it", () => {
  const { outputFiles } = buildSync({
    stdin: { contents: 'import "./detect-language";', resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    ignoreAnnotations: true,
    write: false,
  });
  expect(outputFiles[0].text).toBe("");
});
