// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import { afterEach, describe, expect, it, vi } from "vitest";
import { patch as gitPatch } from "../../../../stories/support/changes";
import { guttersIn, linesIn, textsIn } from "../../test/rendered-diff";
import { CodeDiff } from "../entries/diff";

afterEach(cleanup);

const show = (patch, props = {}) => render(<CodeDiff theme={null} patch={patch} {...props} />).container;

/** For each file, the parts of its title bar and its lines. */
const filesOf = (root) =>
  Array.from(root.firstElementChild.children, (file: Element) => [
    [...(file.querySelector(".code-name")?.childNodes ?? []), ...file.querySelectorAll(".code-name ~ .code-diff-tag")]
      .map((node) => node.textContent)
      .join(" "),
    ...linesIn(file),
  ]);

describe("as git writes it", () => {
  it("has a frame for each file, in its own language", () => {
    const root = show(gitPatch);
    expect(filesOf(root).map(([title]) => title)).toEqual([
      "src/server.go −1 +2",
      "config.yml → config/app.yml −1 +1",
      "scripts/check.sh new +2",
      "logo.png deleted",
    ]);
    const languages = Array.from(root.querySelectorAll("pre"), (pre) => /language-(\w+)/.exec(pre.className)[1]);
    expect(languages).toEqual(["go", "yml", "sh", "text"]);
    expect(guttersIn(root).slice(0, 3)).toEqual([" 41  41  ", " 42     -", "     42 +"]);
    expect(textsIn(root, ".line-deleted .code-diff-ending")).toEqual(["No line break at the end"]);
    expect(textsIn(root, ".code-hunk-header").at(-1)).toBe("Binary file");
  });

  it.each([
    [
      "a pure rename",
      "diff --git a/a b b/c d\nsimilarity index 100%\nrename from a b\nrename to c d\n",
      [["a b → c d"]],
    ],
    ["a mode", "diff --git a/x b/x\nold mode 100644\nnew mode 100755\n", [["x 100644 → 100755"]]],
    ["a quoted name", 'diff --git "a/\\303\\251" "b/\\303\\251"\nnew file mode 100644\n', [["é new"]]],
    ["binary data", "diff --git a/x b/x\nGIT binary patch\nliteral 2\nJcmZ\n\ndiff --git a/y b/y\n", [["x"], ["y"]]],
    ["no prefixes", "--- a/x\n+++ a/x\n@@ -1 +1 @@\n-a\n+b\n", [["a/x −1 +1", "-a", "+b"]]],
    [
      "lines that look like names",
      "--- a/x\n+++ b/x\n@@ -1 +1 @@\n--- a\n+++ b\n@@ -9 +9,0 @@\n-c\n",
      [["x −2 +1", "--- a", "+++ b", "-c"]],
    ],
    [
      "a mail",
      `From ${"a".repeat(40)} Mon\n\n- why\n---\ndiff --git a/x b/x\n@@ -1 +1 @@\n-a\n+b\n-- \n2.39.5\n`,
      [
        ["", ` From ${"a".repeat(40)} Mon`, " ", " - why", " ---"],
        ["x −1 +1", "-a", "+b"],
        ["", " -- ", " 2.39.5"],
      ],
    ],
  ])("reads %s", (_, patch, files) => {
    expect(filesOf(show(patch))).toEqual(files);
  });

  it("lets no hunk's open comment run into the next", () => {
    const root = show("@@ -1 +1 @@\n-/* a\n+/* b\n@@ -90 +90 @@\n-if\n+else\n", { language: "js" });
    expect(textsIn(root, ".keyword")).toEqual(["if", "else"]);
  });

  it.each([
    [false, [" a", "-b", "+c"]],
    [true, ["-a", "-b", "+a", "+c"]],
  ])("with compareLineEndings %s", (compareLineEndings, lines) => {
    expect(linesIn(show("@@ -1,2 +1,2 @@\n-a\r\n-b\r\n+a\n+c\n", { compareLineEndings }))).toEqual(lines);
  });
});

it.each([
  ["counts that are too low", "@@ -1 +1 @@\n a\n-b\n+c\n d\n", [["", " a", "-b", "+c", " d"]]],
  [
    "counts that are too high",
    "--- x\n+++ x\n@@ -1,9 +1,9 @@\n-a\n--- y\n+++ y\n@@ -1,9 +1,9 @@\n+b\n",
    [
      ["x −1", "-a"],
      ["y +1", "+b"],
    ],
  ],
  ["no counts", "@@ def f():\n-a\n@@ ... @@\n+b", [["", "-a", "+b"]]],
  ["no header", "-a\n+b\n c", [["", "-a", "+b", " c"]]],
  ["names and no hunk header", "--- a/x\n+++ b/x\n-a\n+b", [["x −1 +1", "-a", "+b"]]],
  ["no blank before unchanged lines", "@@ -1,3 +1,3 @@\nif a:\n\n-b\n+c", [["", " if a:", " ", "-b", "+c"]]],
  ["one name", "--- a/x\n@@ -1 +1 @@\n-a", [["x −1", "-a"]]],
  ["half a rename", "diff --git x y\nrename from x\n@@ -1 +1 @@\n-a", [["x → y −1", "-a"]]],
  [
    "words before it",
    "Try this:\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n+a",
    [
      ["", " Try this:"],
      ["x +1", "+a"],
    ],
  ],
  ["nothing", "", [[""]]],
])("shows a chat model's patch with %s", (_, patch, files) => {
  expect(filesOf(show(patch))).toEqual(files);
});

it("invents no line numbers", () => {
  expect(guttersIn(show("-a\n+b"))).toEqual(["-", "+"]);
});

it("shows what waited for more text, once a patch that seemed to stream has paused", () => {
  vi.useFakeTimers();
  const { container, rerender } = render(<CodeDiff theme={null} patch="@@ @@" />);
  rerender(<CodeDiff theme={null} patch={"@@ @@\n+a\n--- why"} />);
  expect(linesIn(container)).toEqual(["+a"]);
  act(() => vi.runAllTimers());
  vi.useRealTimers();
  expect(linesIn(container)).toEqual(["+a", "--- why"]);
});
