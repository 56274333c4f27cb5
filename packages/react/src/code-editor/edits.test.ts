import { describe, expect, it } from "vitest";
import { breakLine, indent, outdent } from "./edits";

/** Applies an edit to a text in which `[` and `]` stand around the selection. */
function after(marked, editOf) {
  const value = marked.replace(/[[\]]/g, "");
  const edit = editOf({ value, selectionStart: marked.indexOf("["), selectionEnd: marked.indexOf("]") - 1 });
  if (!edit) return undefined;
  const text = value.slice(0, edit.start) + edit.text + value.slice(edit.end);
  const [start, end] = edit.selection;
  return `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`;
}

describe("indent", () => {
  it.each([
    ["[]", "    []"],
    ["a[]b", "a   []b"],
    ["x\n\ta[]", "x\n\ta   []"],
    ["a[b]c", "    a[b]c"],
    ["a[b\nc]d\ne", "    a[b\n    c]d\ne"],
    ["[a\n\nb\n]c", "[    a\n\n    b\n]c"],
    ["[\na]", "[\n    a]"],
    ["[\n]", undefined],
  ])("%j", (before, expected) => expect(after(before, (draft) => indent(draft, 4, true))).toBe(expected));

  it("can use tabs", () => {
    expect(after("a[]", (draft) => indent(draft, 4, false))).toBe("a\t[]");
    expect(after("[a\nb]", (draft) => indent(draft, 4, false))).toBe("[\ta\n\tb]");
  });
});

describe("outdent", () => {
  it.each([
    ["    a[]", "  a[]"],
    [" []   a", "[]  a"],
    ["[]  a", "[]a"],
    ["x\n  []", "x\n[]"],
    ["\t\ta[]", "\ta[]"],
    [" \ta[]", "a[]"],
    ["  a[\n b\nc\n ] d", "a[\nb\nc\n]d"],
    ["[  a\n]  b", "[a\n]  b"],
    ["[]\n  a", undefined],
    ["a[]", undefined],
  ])("%j", (before, expected) => expect(after(before, (draft) => outdent(draft, 2))).toBe(expected));
});

describe("breakLine", () => {
  it.each([
    ["  a[]", "  a\n  []"],
    ["x\n\t a[b\nc]d", "x\n\t a\n\t []d"],
    ["  []  a", "  \n  []  a"],
    ["  a\nb[]", undefined],
  ])("%j", (before, expected) => expect(after(before, breakLine)).toBe(expected));
});
