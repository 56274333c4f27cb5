import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fuzzing } from "../../../../test/fuzzing";
import { realPatches } from "../../test/real-patches";
import { createPatchReader } from "./read-patch";
import { stretchesOf } from "./rows";

const SIGNS = { unchanged: " ", deleted: "-", inserted: "+" };

const textOf = (hunk, line) => SIGNS[line.kind] + (hunk.after[line.after] ?? hunk.before[line.before]);
const linesOf = ({ hunks }) => hunks.flatMap((hunk) => hunk.lines.map((line) => textOf(hunk, line)));
const read = (patch) => createPatchReader(false)(patch).files;

/** For each file, its names and its lines. */
const summaryOf = (patch) =>
  read(patch).map((file) => [
    file.isProse ? "(words)" : [file.oldName, file.name].filter(Boolean).join(" → "),
    ...linesOf(file),
  ]);

const HUNK = "@@ -1 +1 @@\n-a\n+b\n";
const FILE = `--- a/f\n+++ b/f\n${HUNK}`;

describe("what follows a finished hunk", () => {
  it.each([
    "87affa6 first",
    "87affa6 (HEAD -> main) - a list",
    "Only in b: extra.js",
    "Binary files a/g.png and b/g.png differ",
    "Submodule lib 1a2b3c4..5d6e7f8:",
    "base-commit: 0123abc",
    "This renames the variable.",
    "```",
  ])("is words: %s", (line) => {
    const [file, words] = [
      ["f", "-a", "+b"],
      ["(words)", ` ${line}`],
    ];
    expect(summaryOf(`${FILE}\n${line}\n`)).toEqual([file, words]);
    expect(summaryOf(`${FILE}${line}\n${FILE}`)).toEqual([file, words, file]);
  });

  it.each([
    [" c\n", [" c"]],
    ["\n\n c\n-d\n", [" ", " ", " c", "-d"]],
    ["}\n", [" }"]],
    ["print(x)\n+d\n", [" print(x)", "+d"]],
    ["-- \n+d\n", ["-- ", "+d"]],
  ])("is code where the counts were too low: %j", (more, lines) => {
    expect(summaryOf(FILE + more)).toEqual([["f", "-a", "+b", ...lines]]);
  });
});

it.each([
  ["diff --git i/x.js w/x.js\n--- i/x.js\n+++ w/x.js\n", "x.js"],
  ["diff --git c/x.js i/x.js\nold mode 100644\nnew mode 100755\n", "x.js"],
  ["diff --git old/x.js new/x.js\n--- old/x.js\n+++ new/x.js\n", "x.js"],
  ["diff --git a b.bin a b.bin\nBinary files a b.bin and a b.bin differ\n", "a b.bin"],
  ["diff --git w/x w/x\nold mode 100644\nnew mode 100755\n", "w/x"],
  ["diff --git a/x b/x\nsimilarity index 100%\nrename from a/x\nrename to b/x\n", "a/x → b/x"],
  ["Index: x.c\n" + "=".repeat(67) + "\n--- x.c\t(revision 1)\n+++ x.c\t(working copy)\n", "x.c"],
])("names the file of %j", (headers, name) => expect(summaryOf(headers)).toEqual([[name]]));

it.each([
  ["names", "@@ -1,2 +1,2 @@\n--- a/x\n+++ b/y\n end", ["--- a/x", "+++ b/y", " end"]],
  ["details", "index = 0\nrename to x\n-a", [" index = 0", " rename to x", "-a"]],
  ["a tool's words", "@@ -1,2 +1 @@\nOnly in a: b\n-a", [" Only in a: b", "-a"]],
  ["a commit", "@@ -1,2 +1 @@\ncommit abcdef12\n-a", [" commit abcdef12", "-a"]],
  ["a command", "@@ @@\ndiff -u a b\n-a", [" diff -u a b", "-a"]],
  ["a hunk's header", "@@ @@\n@@count = 0\n-a", [" @@count = 0", "-a"]],
])("keeps code that looks like %s", (_, body, lines) => {
  expect(summaryOf(`--- a/f\n+++ b/f\n${body}`)).toEqual([["f", ...lines]]);
});

it.each([
  ["def f():\n    x\n-    a\n+    b", [" def f():", "     x", "-    a", "+    b"]],
  ["@@ -5,2 +5,2 @@\n    x\n-    a\n+    b", ["     x", "-    a", "+    b"]],
  ["@@ -5,2 +5,2 @@\n  if (x) {\n-    a\n+    b", ["   if (x) {", "-    a", "+    b"]],
  ["def f():\n    x\n-   a\n+   b", [" def f():", "     x", "-    a", "+    b"]],
  ["@@ -5,2 +5,2 @@\n    x\n-   a\n+   b", ["    x", "-   a", "+   b"]],
  ["diff --git a/f b/f\nindex 1..2\n@@ -5 +5,2 @@\n    if x\n+      b", ["    if x", "+      b"]],
])("keeps the indentation of %j", (patch, lines) => expect(linesOf(read(patch)[0])).toEqual(lines));

describe("the output of git and diff", () => {
  const patches = realPatches();
  const codeIn = (patch) =>
    read(patch)
      .filter((file) => !file.isProse && file.hunks.length > 0)
      .map((file) => [file.name, ...linesOf(file)]);

  it.each(patches)("is read right from $command", ({ text, files }) => {
    expect(files.length).toBeGreaterThan(3);
    expect(codeIn(text)).toEqual(files);
  });

  /** The faults of chat models. They are made in git's plain diffs, which is what models imitate. */
  const damaged = fc
    .record({
      patch: fc.constantFrom(...patches.slice(0, 3)),
      counts: fc.constantFrom("right", "wrong", "wrong", "none"),
      errors: fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 7, maxLength: 7 }),
      blanks: fc.constantFrom("kept", "not on empty lines", "none"),
      dropped: fc.constantFrom(/^$./, /^index .*\n/gm, /^(?:diff|index|Binary) .*\n/gm),
      gap: fc.constantFrom("", "\n"),
    })
    .map(({ patch, counts, errors, blanks, dropped, gap }) => {
      let used = 0;
      const miscount = (_, count) => `,${Math.max(Number(count) + errors[used++ % errors.length], 1)}`;
      const recount = {
        right: (all) => all,
        wrong: (all) => all.replace(/,(\d+)/g, miscount),
        none: () => "@@ ... @@",
      };
      const text = patch.text
        .replace(/^@@ .*? @@/gm, recount[counts])
        .replace(dropped, "")
        .replace({ kept: /^$./, "not on empty lines": /^ $/gm, none: /^ (?!-)/gm }[blanks], "")
        .replace(/^diff /gm, (all, at) => (at > 0 ? gap : "") + all);
      return { text, files: patch.files, blanks };
    });

  /** An empty line at the end of a hunk cannot be told from a gap, once it has lost its blank and its count. */
  function withoutLastEmptyLines(text) {
    return text.replace(/^(?: ?\n)+(?=@@|diff |--- [^Q]|(?![^]))/gm, "");
  }

  it("shows every line when it is damaged", () => {
    const property = fc.property(damaged, ({ text, files }) => {
      const withText = (all) => all.map((lines) => lines.filter((line) => line !== " "));
      expect(withText(codeIn(text))).toEqual(withText(files));
      const trimmed = withoutLastEmptyLines(text);
      const emptyLines = codeIn(trimmed).flatMap((lines) => lines.filter((line) => line === " "));
      expect(emptyLines.length).toBe(trimmed.match(/^ ?\n/gm)?.length ?? 0);
    });
    fc.assert(property, fuzzing(100));
  });

  const anyText = fc.oneof(fc.constantFrom(...patches), damaged).map(({ text }) => text);
  const chunkLength = fc.integer({ min: 3, max: 40 });
  const prefixesOf = (text, length) =>
    Array.from({ length: Math.ceil(text.length / length) }, (_, at) => text.slice(0, (at + 1) * length));

  it("is read in chunks as it is read at once", () => {
    const property = fc.property(anyText, chunkLength, fc.constantFrom("certain", "likely"), (text, length, growth) => {
      const resume = createPatchReader(false);
      prefixesOf(text, length).forEach((prefix, at) => {
        const resumed = resume(prefix, growth);
        if (at % 17 === 0) expect(resumed).toEqual(createPatchReader(false)(prefix, growth));
      });
      expect(resume(text).files).toEqual(read(text));
    });
    fc.assert(property, fuzzing(15));
  });

  /** Indentation is left out: a later line may show that the unchanged ones lack their blank. */
  const rowsOf = (files) =>
    files.flatMap((file) => [
      "frame",
      ...file.hunks.flatMap((hunk) => [
        ...(hunk.header ? [hunk.header] : []),
        ...stretchesOf(hunk, file.isProse ? Infinity : 3).flatMap(({ lines, folds }) =>
          folds ? ["fold"] : lines.map((line) => textOf(hunk, line).replace(/(?<=.) +/, "")),
        ),
      ]),
    ]);

  it("keeps the rows above its last while it streams", () => {
    const property = fc.property(anyText, chunkLength, fc.constantFrom("certain", "likely"), (text, length, growth) => {
      const resume = createPatchReader(false);
      const whole = rowsOf(read(text));
      for (const prefix of prefixesOf(text, length)) {
        const rows = rowsOf(resume(prefix, growth).files);
        const isKept = rows.every((row, at) => (at < rows.length - 1 ? row === whole[at] : whole[at]?.startsWith(row)));
        if (!isKept) expect(rows, JSON.stringify(prefix.slice(-80))).toEqual(whole.slice(0, rows.length));
      }
    });
    fc.assert(property, fuzzing(30));
  });

  it("keeps its finished files and hunks while it streams", () => {
    const resume = createPatchReader(false);
    const early = resume(`${FILE}${FILE}@@ -9 +9 @@\n-a`, "certain").files;
    const late = resume(`${FILE}${FILE}@@ -9 +9 @@\n-a\n+b`, "certain").files;
    expect(late[0]).toBe(early[0]);
    expect(late.at(-1).hunks[0]).toBe(early.at(-1).hunks[0]);
  });
});
