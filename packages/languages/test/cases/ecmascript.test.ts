import { describe, expect, test } from "vitest";
import javascript from "../../src/grammars/javascript";
import json from "../../src/grammars/json";
import tsx from "../../src/grammars/tsx";
import typescript from "../../src/grammars/typescript";
import { typesAt } from "./types-at";

describe.each([typescript, tsx])("$name", (language) => {
  test.each([
    ["function f(first, { key: renamed = 1 }, ...more) {}", "renamed", "parameter"],
    ["function f(a = fallback) {}", "fallback", "plain"],
    ["list.map((item, index) => 0)", "index", "parameter"],
    ["list.map(item => 0)", "item", "parameter"],
    ["const C = ({\n  title,\n}) => 0", "title", "parameter"],
    ["const f = () => ({\n  title,\n})", "title", "plain"],
    ["const f = (\n  name: string,\n): Reply => 0", "Reply", "class-name"],
    ["x = a ? (inner) : b", "inner", "plain"],
    ["x=a?(inner):b", "inner", "plain"],
    ["const [value, { deep }] = pair", "deep", "declared-constant"],
    ["let { size }: lowerType = box", "lowerType", "class-name"],
    ["let a: T\nfollowing(1)", "following", "function"],
    ["type A =\n  | first\n  | second\nthird", "second", "class-name"],
    ["type A =\n  | first\n  | second\nthird", "third", "plain"],
    ["const f = (): T[] => body", "body", "plain"],
    ["x = y as T ?? fallback", "fallback", "plain"],
    ["if (a < low && b > high) {}", "low", "plain"],
    ["class A {\n  a = 1\n  second = 2\n}", "second", "property field"],
    ["import { type A, LIMIT } from 'a'", "LIMIT", "class-name imported"],
    ["x = { a: 1 } as const satisfies Shape", "satisfies", "keyword"],
    ["import { default as Tree } from 'a'", "as", "keyword module"],
    ["export { type A as B, default as C } from 'a'", "default", "keyword module"],
    ["class A { catch(f) {} }", "catch", "function definition"],
    ["a = { delete(id: string): void {} }", "delete", "function definition"],
    ["a = { icon(): Icon {} }", "Icon", "class-name"],
    ["{ return (id: string): Icon => id }", "return", "keyword control-flow"],
    ["interface A { delete(id: string): void }", "delete", "function definition"],
    ["x = { return(v) {}, finally(f) {} }", "finally", "function definition"],
    ["try {} catch(e) {}", "catch", "keyword control-flow"],
    ["x = { async *[name]() {} }", "async", "keyword modifier"],
    ["class A { static async * #items() {} }", "async", "keyword modifier"],
    ["class A { static *walk() {} }", "static", "keyword modifier"],
    ["function f(key = id as Key) {}", "as", "keyword"],
    ["function f(this: Window) {}", "this", "keyword this"],
    ["let a: z.infer<typeof b>", "infer", "class-name"],
    ["export { Tree as default }", "default", "keyword module"],
    ["interface A { new (): A }", "new", "keyword word-operator"],
    ["class A { static new() {} }", "new", "function definition"],
    ["function open(a, b\nconst next = 1", "const", "keyword storage"],
    ["let a: Array<T;\nnext(1)", "next", "function"],
  ])("in %j, %s is %s", (code, text, types) => {
    expect(typesAt(language, code, text)).toBe(types);
  });
});

describe.each([javascript, tsx])("JSX in $name", (language) => {
  test.each([
    "login(<api-key>);",
    "login(<account id>, 1);",
    "x = { key: <ACCESS_TOKEN> };",
    "key = <ACCESS_TOKEN>",
    "key = <your key here>",
    "ids = [<id>];",
  ])("the placeholder in %j opens no element", (line) => {
    expect(typesAt(language, `${line}\n  run("next");`, "next")).toBe("string");
  });

  test.each([
    ["x = <b>, and more</b>", "and more", "plain-text"],
    ["x = <section>\nconst next = 1", "const", "keyword storage"],
    ["<A />\n<List<Row> rows={rows} />", "rows", "tag attr-name"],
    ["<A></A>\n<Input disabled />", "Input", "tag class-name"],
    ["<A /> <Input />", "Input", "tag class-name"],
    ["a\n  < limit", "limit", "plain"],
    ["<p>\n  <!-- it's\n  old -->\n  <a id='b' />\n</p>", "id", "tag attr-name"],
    ["<!-- it's here --> <a />", "it's", "comment"],
  ])("in %j, %s is %s", (code, text, types) => {
    expect(typesAt(language, code, text)).toBe(types);
  });
});

test.each([
  ["/** @param {Map<a, {b: c}>} table rows */", "{Map<a, {b: c}>}", "comment doc-comment doc-type"],
  ["/** @param {A} table rows */", "table", "comment doc-comment doc-name"],
  ["/** @returns {A} rows */", "rows", "comment doc-comment"],
  ["/** @type {A */ x = {b} ", "x", "plain"],
  ["x = /[/+]+/g", "[/+]", "regex char-class"],
  ["x = /a/gi / 2", "gi", "regex regex-flags"],
  ["x = /a/gi / 2", "2", "number"],
])("in %j, %s is %s", (code, text, types) => {
  expect(typesAt(javascript, code, text)).toBe(types);
});

test.each([
  ["GET http://localhost:3000/a\n{}", "http://localhost:3000/a", "plain"],
  ['{ "a": 1 } // note', "note", "comment"],
  ['{ key: "a" }', "key", "property"],
  ['{ "say \\"a\\"": 1 }', "say", "property"],
])("in the JSON %j, %s is %s", (code, text, types) => {
  expect(typesAt(json, code, text)).toBe(types);
});
