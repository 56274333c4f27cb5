import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzing } from "../../../../test/fuzzing";
import { plainText } from "../language/find-language";
import { readInfo } from "./fence-info";

const NAMES = "js ts py python r rust sh json yml diff html haskell dockerfile env c++ my.lang";
const languages = [
  ...NAMES.split(" ").map((name) => ({ ...plainText, name })),
  { ...plainText, name: "cmake", aliases: ["cmakelists.txt"] },
  { ...plainText, name: "nginx", aliases: ["nginx.conf"] },
];
const read = (info) => {
  const { language, isDiff, settings, marks, texts } = readInfo(info, languages);
  return { language, ...(isDiff && { isDiff }), ...settings, ...marks, ...(texts.length && { texts }) };
};
const numbered = (startLine?) => ({ lineNumbers: true, ...(startLine && { startLine }) });

describe.each<[string, [string, string, object?][]]>([
  [
    "plain",
    [
      ["", ""],
      [" c++ ", "c++"],
      [".js", ".js"],
      ["vb.net", "vb.net"],
      ["rust,ignore,should_panic", "rust"],
      ["{2}", "", { highlighted: "2" }],
      ['title="a b"', "", { title: "a b" }],
      ["sh v1.2 https://example.com/a.sh and so on.", "sh"],
    ],
  ],
  [
    "VitePress",
    [
      ["ts{2,4-5}", "ts", { highlighted: "2,4-5" }],
      ["ts:line-numbers=7 {1}", "ts", { ...numbered(7), highlighted: "1" }],
      ["ts:line-numbers{1}", "ts", { ...numbered(), highlighted: "1" }],
      ["ts{1}:line-numbers [a.ts]", "ts", { ...numbered(), highlighted: "1", title: "a.ts" }],
      ["ts:no-line-numbers", "ts", { lineNumbers: false }],
      ["js-vue{3}", "js", { highlighted: "3" }],
      ["js-vue:line-numbers", "js", numbered()],
      ["sh [With npm]", "sh", { title: "With npm" }],
      ["sh[npm]", "sh", { title: "npm" }],
      ["js [pages/[id].js] {1}", "js", { title: "pages/[id].js", highlighted: "1" }],
    ],
  ],
  [
    "Docusaurus and Gatsby",
    [
      ['js title="/src/a.js" showLineNumbers=3 live', "js", { title: "/src/a.js", ...numbered(3) }],
      ["js{numberLines: true}", "js", numbered()],
      ["js{1,3}{numberLines: 5}", "js", { highlighted: "1,3", ...numbered(5) }],
      ["js:title=a.js", "js", { title: "a.js" }],
    ],
  ],
  [
    "MkDocs",
    [
      ['py hl_lines="2 4-6" linenums="3 2"', "py", { highlighted: "2,4-6", ...numbered(3) }],
      ['py linenums="0"', "py", { lineNumbers: false }],
      ['{ .annotate .yml title="a b" .no-copy }', "yml", { title: "a b", copyButton: false }],
      ['hl_lines="1"', "", { highlighted: "1" }],
    ],
  ],
  [
    "Hugo",
    [
      ['js {linenos=table,hl_lines=[8,"15-17"],linenostart=199}', "js", { highlighted: "8,15-17", ...numbered(199) }],
      ['js {lineNos=inline hl_Lines="2-3 5" style=emacs}', "js", { highlighted: "2-3,5", ...numbered() }],
      ["js {linenos=false, hl_lines=2}", "js", { highlighted: "2", lineNumbers: false }],
      ['js {file="a.js" .wide}', "js", { title: "a.js" }],
    ],
  ],
  [
    "Pandoc and Quarto",
    [
      ['{#sort .haskell .numberLines startFrom="100"}', "haskell", numbered(100)],
      ["haskell {.number-lines}", "haskell", numbered()],
      ["{.sourceCode .unheard}", "unheard"],
      ["{=html}", "html"],
      ["{r setup, echo=FALSE}", "r"],
      ["{{python}}", "python"],
      ['{.python filename="run.py" code-line-numbers="true"}', "python", { title: "run.py", ...numbered() }],
      ['{.python code-line-numbers="|1|3-4"}', "python", { highlighted: "1,3-4", ...numbered() }],
      ['{#lst-a .r lst-cap="A query" .code-overflow-wrap}', "r", { caption: "A query", wrap: true }],
      ["{code-block} python", "python"],
    ],
  ],
  [
    "Zenn",
    [
      ["js:lib/a.js", "js", { title: "lib/a.js" }],
      ["sh:ターミナル", "sh", { title: "ターミナル" }],
      ["sh:My own script {1}", "sh", { title: "My own script", highlighted: "1" }],
      ["js:a:b", "js", { title: "a:b" }],
      [":a.py", "py", { title: "a.py" }],
      ["diff ts", "ts", { isDiff: true }],
      ["diff ts:a.ts", "ts", { isDiff: true, title: "a.ts" }],
      ["ts diff", "ts", { isDiff: true }],
      ["ts diff:a.ts", "ts", { isDiff: true, title: "a.ts" }],
    ],
  ],
  [
    "react.dev",
    [
      ["js App.js active", "js", { title: "App.js" }],
      ["json package.json hidden", "json", { title: "package.json" }],
      ["js {expectedErrors: {'lint': [5]}} src/a.js {2}", "js", { title: "src/a.js", highlighted: "2" }],
      [`js [[1, 4, "f('a', b)"]]`, "js", { texts: [{ text: "f('a', b)", type: "marked marked-step-1", line: 4 }] }],
    ],
  ],
  [
    "Expressive Code and Prism",
    [
      ["js showLineNumbers startLineNumber=5", "js", numbered(5)],
      ["js add={1} rem={2}", "js", { inserted: "1", deleted: "2" }],
      ['js del="old"', "js", { texts: [{ text: "old", type: "marked-deleted", mayBePattern: false }] }],
      ["js useDiffSyntax", "js", { isDiff: true }],
      ["diff lang=ts a.ts", "ts", { isDiff: true, title: "a.ts" }],
      ["diff-ts{1}", "ts", { isDiff: true, highlighted: "1" }],
      ["diff_ts:a.ts", "ts", { isDiff: true, title: "a.ts" }],
      ["diff wrap other", "diff", { wrap: true }],
      ["diff src/a.ts", "diff", { title: "src/a.ts" }],
    ],
  ],
  [
    "chat models",
    [
      ["app.py", "py", { title: "app.py" }],
      ["app/[id]/(shop)/page.ts {1}", "ts", { title: "app/[id]/(shop)/page.ts", highlighted: "1" }],
      ["C:\\work\\a.py", "py", { title: "C:\\work\\a.py" }],
      [".github/ci.yml", "yml", { title: ".github/ci.yml" }],
      [".env.local", "env", { title: ".env.local" }],
      ["Dockerfile", "Dockerfile"],
      ["deploy/Dockerfile.dev", "dockerfile", { title: "deploy/Dockerfile.dev" }],
      ["CMakeLists.txt", "cmakelists.txt", { title: "CMakeLists.txt" }],
      ["my.lang", "my.lang"],
      ["nginx.conf", "nginx.conf", { title: "nginx.conf" }],
      ["a.unheard", "text", { title: "a.unheard" }],
      ["12:20:src/a.ts", "ts", { title: "src/a.ts", startLine: 12 }],
      ["ts:12:20:src/a.ts", "ts", { title: "src/a.ts", startLine: 12 }],
      ["sh .env", "sh", { title: ".env" }],
      ["yml /etc/app/a.yml", "yml", { title: "/etc/app/a.yml" }],
      ['js a.js title="b"', "js", { title: "b" }],
    ],
  ],
])("%s", (_tool, cases) => {
  test.each(cases)("%j", (info, language, rest?) => expect(read(info)).toEqual({ language, ...rest }));
});

test("any info string gives a language of one word, and a first line that a gutter takes", () => {
  const unit = fc.constantFrom("js", "diff", "lang", "linenums", "line-numbers", "a.js", ..."=:{}[]\"'/\\,.-#09 \n");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20, size: "max" }), (info) => {
      const { language, startLine = 1 } = read(info);
      expect(language).not.toMatch(/\s/);
      expect(Number.isSafeInteger(startLine) && startLine >= 0).toBe(true);
    }),
    fuzzing(1000),
  );
});
