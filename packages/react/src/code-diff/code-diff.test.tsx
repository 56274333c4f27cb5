// @vitest-environment jsdom
import { cleanup, fireEvent, render } from "@testing-library/react";
import { definePlugin, markWord, stripComments } from "@tintline/core";
import { createRef } from "react";
import { renderToString } from "react-dom/server";
import { afterEach, describe, expect, it, vi } from "vitest";
import { guttersIn, linesIn, linesInSight, sidesIn, textsIn } from "../../test/rendered-diff";
import { CodeDiff } from "../entries/diff";
import { MOST_EDITS } from "./compare-lines";

afterEach(cleanup);

const show = (props) => render(<CodeDiff theme={null} language="js" {...props} />).container;
const numbered = (count, name = "line") => Array.from({ length: count }, (_, at) => `${name}${at + 1}`);
const textOf = (lines) => lines.map((line) => `${line}\n`).join("");

describe("two texts", () => {
  const change = { before: "a\nb\nc\n", after: "a\nB\nC\nc\n" };

  it("have both numbers, a sign, and words for a screen reader", () => {
    const root = show(change);
    expect(linesIn(root)).toEqual([" a", "-b", "+B", "+C", " c"]);
    expect(guttersIn(root)).toEqual([" 1  1  ", " 2    -", "    2 +", "    3 +", " 3  4  "]);
    const labels = Array.from(root.querySelectorAll("[role=img]"), (sign) => sign.getAttribute("aria-label"));
    expect(labels).toEqual(["Removed line 2", "Added line 2", "Added line 3"]);
  });

  it("stand side by side, with a gap where a side has no line", () => {
    const root = show({ ...change, view: "split" });
    expect(textsIn(root, ".code-diff-row")).toEqual(["a\na\n", "b\nB\n", "C\n", "c\nc\n"]);
    expect(guttersIn(root)).toEqual([" 1  ", " 1  ", " 2 -", " 2 +", " 3 +", " 3  ", " 4  "]);
  });

  it("keep the signs without the numbers", () => {
    expect(guttersIn(show({ ...change, lineNumbers: false })).join("")).toBe(" -++ ");
  });

  it("are each tokenized whole", () => {
    const rest = textOf(numbered(30));
    const root = show({ before: `/*\n${rest}if\n*/`, after: `\`\n${rest}else\n\``, context: 0 });
    expect(textsIn(root, ".line-deleted .comment")).toContain("if");
    expect(textsIn(root, ".line-inserted .string")).toContain("else");
    expect(textsIn(root, ".keyword")).toEqual([]);
  });

  it.each([
    ["src/a.py", ["def"]],
    ["A title", []],
  ])("take the language from the title %s", (title, keywords) => {
    expect(textsIn(show({ after: "def f(): 1", title, language: undefined }), ".keyword")).toEqual(keywords);
  });

  it("take plugins, but not their changes to the text", () => {
    const plugins = [stripComments(), definePlugin({ tokens: () => null }), markWord("b")];
    const root = show({ before: "// a\n", after: "b // c\n", plugins });
    expect(linesIn(root)).toEqual(["-// a", "+b // c"]);
    expect(textsIn(root, ".marked")).toEqual(["b"]);
  });

  it("say so where there is nothing", () => {
    expect(show({ labels: { noChanges: "Nichts" } }).textContent).toBe("Nichts");
  });
});

describe("changed words", () => {
  it.each([
    ["one word", "let total = 1;", "let sum = 1;", ["total"], ["sum"]],
    ["neighbours", "// has no tax here", "// has all taxes here", ["no tax"], ["all taxes"]],
    ["indentation", "  f(a);", "\tf(a);", ["  "], ["\t"]],
    ["a line that moved down", "return f(a);", "// Why.\nreturn f(a, b);", [], [", b"]],
    ["unlike lines", "import a from 'b';", "while (true) {}", [], []],
    ["Japanese", "// 今日は晴れ", "// 今日は雨れ", ["晴"], ["雨"]],
    ["whole emoji", "f('👩‍👩‍👧 🇩🇪')", "f('👩‍👩‍👦 🇩🇰')", ["👩‍👩‍👧 🇩🇪"], ["👩‍👩‍👦 🇩🇰"]],
  ])("%s", (_, before, after, deleted, inserted) => {
    const root = show({ before, after });
    expect([textsIn(root, ".marked-deleted"), textsIn(root, ".marked-inserted")]).toEqual([deleted, inserted]);
  });
});

describe("line endings", () => {
  it.each([
    ["a\r\nb\r\n", "a\nb\n", false, [" a", " b"], []],
    ["a\r\nb\n", "a\nb\n", true, ["-a", "+a", " b"], ["CRLF"]],
    ["a\nb", "a\nb\n", false, [" a", "-b", "+b"], ["No line break at the end"]],
    ["a", "a\nb", false, [" a", "+b"], []],
    ["", "a", false, ["+a"], []],
  ])("%j against %j, compared: %s", (before, after, compareLineEndings, lines, notes) => {
    const root = show({ before, after, compareLineEndings });
    expect([linesIn(root), textsIn(root, ".code-diff-ending")]).toEqual([lines, notes]);
  });
});

describe("folds", () => {
  const before = textOf(numbered(30));
  const after = before.replace("line10\n", "ten\n").replace("line18\n", "");

  it.each([
    [undefined, ["6 unchanged lines", "9 unchanged lines"], 16],
    [0, ["9 unchanged lines", "7 unchanged lines", "12 unchanged lines"], 3],
    [Infinity, [], 31],
  ])("leave a context of %s", (context, folds, shown) => {
    const root = show({ before, after, context });
    expect(textsIn(root, "summary")).toEqual(folds);
    expect(linesInSight(root)).toHaveLength(shown);
  });

  it("in a long text are plain, unless the diff is eager", () => {
    const long = textOf(numbered(300, "let a"));
    const root = show({ before: long, after: `${long}b\n` });
    expect(root.querySelectorAll("details .keyword")).toHaveLength(0);
    expect(sidesIn(root).before).toEqual(numbered(300, "let a"));
    expect(textsIn(show({ before: long, after: `${long}b\n`, eager: true }), "details .keyword")).toHaveLength(297);
  });
});

describe("large texts", () => {
  function serve(before, after) {
    const root = document.createElement("div");
    root.innerHTML = renderToString(<CodeDiff theme={null} before={textOf(before)} after={textOf(after)} />);
    expect(sidesIn(root)).toEqual({ before, after });
    return root;
  }

  it("that are unlike are all there, in far fewer elements than lines", () => {
    expect(serve(numbered(20_000, "a"), numbered(20_000, "b")).querySelectorAll("*").length).toBeLessThan(10_000);
  });

  it.each([
    [MOST_EDITS / 2, MOST_EDITS / 2 + 1],
    [MOST_EDITS / 2 + 1, 0],
  ])("in which %i lines move keep %i as unchanged", (moved, unchanged) => {
    const [first, second] = [numbered(moved, "a"), numbered(moved + 1, "b")];
    const lines = linesIn(serve([...first, ...second], [...second, ...first]));
    expect(lines.filter((line) => line.startsWith(" "))).toHaveLength(unchanged);
  });

  it("are still compared, however many lines only one of them has", () => {
    const lines = linesIn(serve([...numbered(5000, "a"), "same"], ["same", ...numbered(5000, "b")]));
    expect(lines).toContain(" same");
  });
});

it.each([{ after: "a" }, { patch: "+a" }])("gives ref and other props to the outermost element, with %j", (props) => {
  const ref = createRef();
  const root = show({ ...props, ref, id: "mine", title: "a.js" }).firstElementChild;
  expect([ref.current, root.id]).toEqual([root, "mine"]);
});

it("copies the new text, folded lines too", async () => {
  const writeText = vi.fn();
  vi.stubGlobal("navigator", { clipboard: { writeText } });
  const same = textOf(numbered(20));
  const { getByRole, findByText } = render(<CodeDiff before={`${same}a\n`} after={`${same}b\n`} copyButton />);
  fireEvent.click(getByRole("button"));
  await findByText("Copied");
  expect(writeText.mock.calls).toEqual([[`${same}b`]]);
  vi.unstubAllGlobals();
});

it.each([
  [{ before: 1 }, "`before` must be a string, not number"],
  [{ patch: [] }, "`patch` must be a string, not object"],
  [{ patch: "+a", after: "a" }, "either `patch`, or `before` and `after`"],
  [{ view: "inline" }, 'view must be "unified" or "split", not inline'],
  [{ context: -1 }, "context must be a whole number from 0, or Infinity, not -1"],
])("names the fault in %j", (props: any, message) => {
  expect(() => renderToString(<CodeDiff {...props} />)).toThrow(message);
});
