import { expect, test, vi } from "vitest";
import { MAX_LENGTH } from "../limits";
import { createDocument } from "./create-document";
import { scanLine } from "./scan-line";
import { tokenize } from "./tokenize";

vi.mock("./scan-line", { spy: true });

const language: any = {
  name: "test",
  states: {
    root: [
      [/\/\*/, "comment", { until: /\*\// }],
      [/\{/, "", { until: /\}/, push: "root" }],
    ],
  },
};

function change(before, apply, of = language) {
  const document = createDocument(of);
  document.update(before);
  const old = document.lines;
  vi.mocked(scanLine).mockClear();
  apply(document);
  const { lines } = document;
  return {
    scanned: vi.mocked(scanLine).mock.calls.map(([text]) => text),
    kept: lines.map((line) => old.indexOf(line)),
    old,
    document,
  };
}

test("an append tokenizes from the last line, and leaves the old array alone", () => {
  const { scanned, kept, old } = change("a\nb", (document) => document.append("c\nd"));
  expect(scanned).toEqual(["bc", "d"]);
  expect(kept).toEqual([0, -1, -1]);
  expect(old).toEqual(tokenize("a\nb", language));
});

test("an edit stops once the state agrees", () => {
  const { kept } = change("a\nb\nc */\nd", (document) => document.update("a\n/* x\ny\nb\nc */\nd"));
  expect(kept).toEqual([0, -1, -1, -1, -1, 3]);
  expect(change("a\nb\nc\nd", (document) => document.update("a\nx\ny\nc\nd")).scanned).toEqual(["x", "y"]);
});

test("a line keeps its identity when its state changes but not its tokens", () => {
  expect(change("a\nb\nc", (document) => document.update("a {\nb\nc")).kept).toEqual([-1, 1, 2]);
});

test("a repeated line is not shared", () => {
  expect(change("a\n\nb", (document) => document.update("a\n\n\nb")).kept).toEqual([0, 1, -1, 2]);
});

test("a CRLF divided between two chunks is one line break", () => {
  const { document } = change("a\r", (document) => ["", "\n", "\n"].forEach(document.append));
  expect(document.lines).toEqual(tokenize("a\n\n", language));
});

test("lines of a whole-text language keep their identity too", () => {
  const whole = { name: "whole", tokenize: (code) => tokenize(code, language) };
  expect(change("a\nb\nc", (document) => document.update("a\n/*\nb\n*/\nc"), whole).kept).toEqual([0, -1, -1, -1, 2]);
});

test("a change over the limit leaves the document as it was", () => {
  const { document } = change("a", (document) =>
    expect(() => document.append("b".repeat(MAX_LENGTH))).toThrow(RangeError),
  );
  document.append("c");
  expect(document.lines).toEqual(tokenize("ac", language));
});
