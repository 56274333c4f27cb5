import python from "@tintline/languages/python";
import sql from "@tintline/languages/sql";
import yaml from "@tintline/languages/yaml";
import { expect, test } from "vitest";
import { marksOf, run, typed } from "../../test/plugin-helpers";
import { definePlugin } from "../pipeline/define-plugin";
import { diffSigns } from "./diff-signs";
import { commentNotation } from "./notation/comment-notation";
import { notation } from "./notation/notation";

const read = (code, language?) => marksOf(run(code, [diffSigns], language));

test.each([
  ["one column", " if (a)\n-  b\n+  c"],
  ["two columns", "  if (a)\n-   b\n+   c"],
  ["no padding", "if (a)\n-  b\n+  c"],
  ["no padding, and a blank after the sign", "if (a)\n-   b\n+   c"],
])("takes off the margin of %s", (_name, code) => {
  expect(read(code)).toEqual(["if (a)\n  b\n  c", "", "deleted", "inserted"]);
});

test.each([
  ["  a\n-  b", undefined, "  a\n  b", "", "deleted"],
  ["+ a\n+\n\n- b", undefined, "a\n\n\nb", "inserted", "inserted", "", "deleted"],
  ["\ta\n+\tb", undefined, "\ta\n\tb", "", "inserted"],
  ["  * a\n+ * b", undefined, " * a\n * b", "", "inserted"],
  [" a:\n-- b\n+- c", yaml, "a:\n- b\n- c", "", "deleted", "inserted"],
  ["-- why\nSELECT\n+a", sql, "-- why\nSELECT\na", "", "", "inserted"],
  ["@@ -1 +1 @@\n--- a\n+ b", sql, "@@ -1 +1 @@\n-- a\n b", "diff-header", "deleted", "inserted"],
])("%j", (code, language, ...expected) => expect(read(code, language)).toEqual(expected));

test("keeps the headers of a patch as they are, and starts each hunk afresh", () => {
  const headers = "diff --git a/a.js b/a.js\nindex 12..34\n--- a/a.js\n+++ b/a.js\n@@ -1 +1 @@";
  const lines = run(`${headers}\n /* a\n@@ -9 +9 @@\n+let b`, [diffSigns]);
  expect(typed(lines, "coord").map(([text]) => text)).toEqual([...headers.split("\n"), "@@ -9 +9 @@"]);
  expect(typed(lines, "keyword").map(([text]) => text)).toEqual(["let"]);
});

test.each([
  ["-/* old\n+let a\n-end */\n let b", undefined, "comment", ["/* old", "end */"]],
  ["-a = '''\n+a = \"\"\"\n b\n-'''\n+\"\"\"\n c", python, "string", ["'''", '"""', "b", "'''", '"""']],
])("what one version leaves open spoils nothing of the other in %j", (code, language, type, expected) => {
  const lines = run(code, [diffSigns], language);
  expect(
    lines
      .map((line) =>
        typed([line], type)
          .map(([text]) => text)
          .join(""),
      )
      .filter(Boolean),
  ).toEqual(expected);
});

test("notation may drop lines of a diff, and takes no second sign", () => {
  const code = "+// highlight-next-line\n+a\n--b // [!code error]\n c";
  for (const plugin of [commentNotation(), notation()]) {
    expect(marksOf(run(code, [diffSigns, plugin]))).toEqual(["a\n-b\nc", "highlighted inserted", "deleted error", ""]);
  }
});

test("what a later plugin takes out of the code stays out", () => {
  const redact = definePlugin({ code: (code) => code.replace("secret", "…") });
  expect(marksOf(run("-'secret'\n+a", [diffSigns, redact]))).toEqual(["'…'\na", "deleted", "inserted"]);
});
