import { tokenize } from "@tintline/core";
import javascript from "@tintline/languages/javascript";
import fc from "fast-check";
import { expect, it } from "vitest";
import { createPagedDocument, PAGE_LINES } from "./paged-document";

const text = fc
  .array(fc.constantFrom("a;\n".repeat(20), "\n", "\r", "/*", "*/", "`", "let "), { maxLength: 12 })
  .map((pieces) => pieces.join(""));

it("equals tokenizing afresh after any appends and replacements", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), text), { maxLength: 6 }), (changes) => {
      const document = createPagedDocument(javascript);
      let code = "";
      for (const [appends, piece] of changes) {
        document.update((code = appends ? code + piece : piece));
        const pages = Array.from({ length: Math.ceil(document.lineCount / PAGE_LINES) }, (_, page) => {
          document.advance(page);
          return document.linesOf(page);
        });
        expect(pages.flat()).toEqual(tokenize(code, javascript));
      }
    }),
    { seed: 1 },
  );
});

it("has the first page without reading on, and a far one only after several slices", () => {
  const document = createPagedDocument(javascript);
  document.update("let a;\n".repeat(100_000));
  const typesAt = (page) => document.linesOf(page)[0][0].types;
  expect([document.advance(0), typesAt(0), typesAt(1)]).toEqual([true, ["keyword", "storage"], ["plain"]]);
  let slices = 1;
  while (!document.advance(3000)) slices++;
  expect([slices > 5, typesAt(3000)]).toEqual([true, ["keyword", "storage"]]);
});
