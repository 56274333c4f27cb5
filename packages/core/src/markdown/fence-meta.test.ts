import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../../../test/fuzzing";
import { toHtml } from "../output/html/to-html";
import { fenceOptions } from "./fence";
import { parseFenceMeta } from "./fence-meta";

test.each([
  ['{1,3} title="a.ts" showLineNumbers', { marks: { highlighted: "1,3" }, title: "a.ts", lineNumbers: true }],
  ["{1, 4 - 6}{9}", { marks: { highlighted: "1, 4 - 6,9" } }],
  ["ins={1} del=2 focus='3-999999999'", { marks: { inserted: "1", deleted: "2", focused: "3-999999999" } }],
  [`title='a "b" {1} /c/ wrap'`, { title: 'a "b" {1} /c/ wrap' }],
  ["filename=src/a/b.ts wrap", { title: "src/a/b.ts", wrap: true }],
  ['title="unfinis', { title: "unfinis" }],
  ["showLineNumbers{5}", { lineNumbers: true, startLine: 5 }],
  ["showLineNumbers=false startLine=7", { lineNumbers: false, startLine: 7 }],
  ["/use state/ /b/", { words: ["use state", "b"] }],
  [String.raw`"a b" 'c' mark="d" "say \"e\" or 'f'" ins="g"`, { words: ["a b", "c", "d", `say "e" or 'f'`] }],
  [String.raw`title="C:\dir\" caption="x"`, { title: "C:\\dir\\", caption: "x" }],
  ["ins=1,3 del={2},wrap", { marks: { inserted: "1,3", deleted: "2" }, wrap: true }],
  ["error={1} warning={2..3}", { marks: { error: "1", warning: "2-3" } }],
  ["collapse={1-5, 9} collapse=12", { collapse: "1-5, 9,12" }],
  [`note={"Runs: once":3} ins={'A': 6-8}`, { notes: { 3: "Runs: once", 6: "A" }, marks: { inserted: "6-8" } }],
  ['frame="terminal"', { terminalFrame: true, windowFrame: false }],
  ['frame=none frame="auto"', { terminalFrame: false, windowFrame: false }],
  ["languageLabel copyAll", { languageLabel: true, copyAll: true }],
  ['languageLabel="Node.js" { .no-copy }', { languageLabel: "Node.js", copyButton: false }],
  ["title error note file file=./a.js#L3", {}],
  ["{r setup} {0} {3-1} {} 12 constructor=1 other='{1}' startLine=x", {}],
])("reads %s", (text, expected) => {
  expect(parseFenceMeta(text)).toEqual({ marks: {}, words: [], ...expected });
});

test("no meta throws, or changes the code", () => {
  const names = [
    "title",
    "ins",
    "focus",
    "showLineNumbers",
    "startLine",
    "hl_lines",
    "note",
    "__proto__",
    "999999999999999999999",
  ];
  const unit = fc.constantFrom(...names, ..."={}\"'/,-019 \t\n\0\ud83d<(*\\[]:.|");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 30, size: "max" }), (meta) => {
      const html = toHtml("a (1)\n*", fenceOptions(`text ${meta}`, { output: "classes" }));
      expect(html.slice(html.indexOf("<pre")).replace(/<[^>]*>/g, "")).toBe("a (1)\n*");
    }),
    fuzzing(300),
  );
});

test.each([
  ['note={"x":1000000000000000000000}', { marks: {}, words: [] }],
  ['del="3000" highlight="2"', { marks: { highlighted: "2" }, words: [] }],
  ["/{2}/#a {1}#b", { marks: { highlighted: "1" }, words: ["{2}"] }],
  ['title="say "hi" now" wrap', { title: 'say "hi" now', wrap: true, marks: {}, words: [] }],
  ["title=/logs/2", { title: "/logs/2", marks: {}, words: [] }],
])("%s says nothing else", (meta, expected) => expect(parseFenceMeta(meta)).toEqual(expected));
