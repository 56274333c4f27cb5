import bash from "@tintline/languages/bash";
import diff from "@tintline/languages/diff";
import javascript from "@tintline/languages/javascript";
import pycon from "@tintline/languages/pycon";
import shellSession from "@tintline/languages/shell-session";
import { describe, expect, test } from "vitest";
import { markLines, toHast } from "../index";

const languages = [{ name: "fish", states: { root: [] } }, bash, diff, javascript, pycon, shellSession];

function copied(language, code, options?) {
  const [figure] = toHast(code, { language, languages, copyButton: true, ...options }).children as any;
  return JSON.parse(figure.children[0].children[1].properties.dataCopyJson);
}

describe.each(["shell-session", "bash"])("a session in %s", (language) => {
  test.each([
    ["output", "$ npm test\n\n> app@1.0.0 test\nit's done\n$ echo $HOME\n/home/ada\n", "npm test\necho $HOME"],
    ["a continued line", "$ curl a \\\n  -H b\nok", "curl a \\\n  -H b"],
    ["second prompts", "$ ls |\n> wc -l\n3", "ls |\nwc -l"],
    ["an open quote", `$ git commit -m "It's\n\ndone"\n1 file changed`, `git commit -m "It's\n\ndone"`],
    ["a quote in a comment", "$ ls # don't\na.txt", "ls # don't"],
    ["a heredoc", "$ cat <<'EOF'\n  a\n\nb\nEOF\n  a", "cat <<'EOF'\n  a\n\nb\nEOF"],
    ["a loop", "$ for a in 1 2; do\n>   echo $a\n> done\n1\n2", "for a in 1 2; do\n  echo $a\ndone"],
    ["a keyword as an argument", "$ echo for if\nfor if", "echo for if"],
    ["a comment and a last prompt", "# First:\n$ make\nok\n$ ", "make"],
  ])("with %s gives its commands", (_, code, commands) => expect(copied(language, code)).toBe(commands));

  test("is copied whole on request", () => {
    expect(copied(language, "$ ls\na.txt\n", { copyAll: true })).toBe("$ ls\na.txt");
  });
});

test.each([
  ["a user and a path", "console", "(venv) ada@host:~/app$ ls\na.txt", "ls"],
  ["Windows", "console", "PS C:\\app> dir\na.txt", "dir"],
  ["Python", "pycon", ">>> def f():\n...     return 1\n...\n>>> f()\n1", "def f():\n    return 1\n\nf()"],
])("a session with the prompts of %s gives its commands", (_, language, code, commands) => {
  expect(copied(language, code)).toBe(commands);
});

test("a shell whose grammar knows no prompts gives its commands", () => {
  expect(copied("fish", "# First:\n$ curl a \\\n  -s |\n> wc\n> 3\n$ ls\n$ ")).toBe("curl a \\\n  -s |\nwc\nls");
});

test("a prompt in the middle of a script loses none of the code before it", () => {
  expect(copied("bash", "cd app\n$ make")).toBe("cd app\nmake");
});

test.each([
  ["a script that prints a prompt", "bash", "cat <<EOF\n$ not a command\nEOF"],
  ["a script that begins with a variable", "bash", "$EDITOR a.txt\nls"],
  ["a session with no command", "console", "only output"],
  ["another language", "js", "$ ('a');\nb();"],
  ["a patch", "diff", "--- a/x\n+++ b/x\n@@ -1 +1 @@\n-a\n+b"],
])("%s stays whole", (_, language, code) => expect(copied(language, code)).toBe(code));

describe("a change", () => {
  test.each([
    ["js", "a;\nb;\nc;", "a;\nc;", { plugins: [markLines({ deleted: 2, inserted: 3 })] }],
    ["diff-js", " if (a) {\n-  b;\n+  c;\n }", "if (a) {\n  c;\n}", {}],
    ["diff", " if (a) {\n-  b;\n+  c;\n }", "if (a) {\n  c;\n}", {}],
    ["diff", "  if (a) {\n-   b;\n+   c;\n  }", "if (a) {\n  c;\n}", {}],
    ["diff", "if (a) {\n-  b;\n+  c;\n}", "if (a) {\n  c;\n}", {}],
    ["diff", "- npm i\n+ pnpm add", "pnpm add", {}],
  ])("in %s, %j, gives the new version", (language, code, wanted, options) => {
    expect(copied(language, code, options)).toBe(wanted);
  });

  test("that deletes every line gives those lines", () => {
    expect(copied("js", "a;", { plugins: [markLines({ deleted: 1 })] })).toBe("a;");
  });
});

test.each(["ansi", "text", "bash"])("%s gives no escape, even when all is copied", (language) => {
  const code = "\x1b[1;31mred\x1b[0m \x1b]8;;https://example.com\x1b\\link\x1b]8;;\x07 \x1b[3";
  for (const copyAll of [false, true]) expect(copied(language, code, { copyAll })).toBe("red link ");
});

test("folded lines are copied, and notes are not", () => {
  expect(copied("js", "a;\nb;", { collapse: 1, notes: { 2: "Note" }, lineNumbers: true })).toBe("a;\nb;");
});
