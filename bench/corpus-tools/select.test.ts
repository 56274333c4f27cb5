import { expect, test } from "vitest";
import { fileNameOf, looksWritten, selectFiles } from "./select";

const source = (name: string, count: number) =>
  Array.from({ length: count }, (_, index) => ({
    source: name,
    path: `/${index}/index.js`,
    code: `${name} ${index}`.padEnd(100),
  }));

test("the two sets share no text, and between them hold every text once", () => {
  const sources = [source("a", 40), source("a", 40), source("b", 10)];
  const texts = [false, true].flatMap((heldOut) => selectFiles(sources, Infinity, heldOut)).map(({ code }) => code);
  expect(texts).toHaveLength(50);
  expect(new Set(texts).size).toBe(50);
});

test("a large source gives no more than a small one", () => {
  const files = selectFiles([source("large", 500), source("small", 40)], 1000, false);
  expect(files).toHaveLength(10);
  expect(files.filter((file) => file.source === "small")).toHaveLength(5);
});

test("the order in which a folder lists its files changes nothing", () => {
  expect(selectFiles([source("a", 40).reverse()], 500, false)).toEqual(selectFiles([source("a", 40)], 500, false));
});

test("files of one name get names of their own", () => {
  expect(new Set(source("a", 40).map(fileNameOf)).size).toBe(40);
});

test("minified, generated and binary files are left out", () => {
  const code = "let a = 1;\n".repeat(200);
  expect(looksWritten(code)).toBe(true);
  expect([code.replaceAll("\n", ""), `// @generated\n${code}`, `${code}\0`].some(looksWritten)).toBe(false);
});
