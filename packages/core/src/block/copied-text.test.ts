import bash from "@tintline/languages/bash";
import diff from "@tintline/languages/diff";
import javascript from "@tintline/languages/javascript";
import markdown from "@tintline/languages/markdown";
import pycon from "@tintline/languages/pycon";
import python from "@tintline/languages/python";
import shellSession from "@tintline/languages/shell-session";
import { describe, expect, test } from "vitest";
import { markLines, toHast } from "../index";

const languages = [
  { name: "fish", states: { root: [] } },
  bash,
  diff,
  javascript,
  markdown,
  python,
  pycon,
  shellSession,
];

function copied(language, code, options?) {
  const [figure] = toHast(code, { language, languages, copyButton: true, ...options }).children as any;
  return JSON.parse(figure.children[1].properties.dataCopyJson);
}

describe.each(["shell-session", "bash"])("a session in %s", (language) => {
  test.each([
    ["output", "$ npm test\n\n> app@1.0.0 test\nit's done\n$ echo $HOME\n/home/ada\n", "npm test\necho $HOME"],
    ["a continued line", "$ curl a \\\n  -H b\nok", "curl a \\\n  -H b"],
    ["second prompts", "$ ls |\n> wc -l\n3", "ls |\nwc -l"],
    ["an open quote", `$ git commit -m "It's\n\ndone"\n1 file changed`, `git commit -m "It's\n\ndone"`],
    ["a quote in a comment", "$ ls # don't\na.txt", "ls # don't"],
    ["a heredoc", "$ cat <<'EOF'\n  a\n\nb\nEOF\n  a", "cat <<'EOF'\n  a\n\nb\nEOF"],
    ["a heredoc that quotes", "$ cat <<EOF\n# a\n> b\n$ it's\nEOF\nout\n$ ls", "cat <<EOF\n# a\n> b\n$ it's\nEOF\nls"],
    ["a heredoc with prompts", "$ cat <<EOF\n> > a\n>\n> EOF\n> a\n$ ls", "cat <<EOF\n> a\n\nEOF\nls"],
    ["a heredoc that is cut off", "$ cat <<EOF\n# a\n\n> b", "cat <<EOF\n# a\n\n> b"],
    ["a shift", "$ echo $((1 << n))\n4", "echo $((1 << n))"],
    ["a comment in its output", "$ cat clean.sh\n# rm -rf build \\\n  dist\n# echo it's\nrm a", "cat clean.sh"],
    ["comments like commands", "# npm install\n$ npm i\n# done", "npm i"],
    ["a menu", "$ npm init\nPick:\n❯ Don't\n  Vue\n$ ls", "npm init\nls"],
    ["a usage line", "$ a --help\nUsage\n  $ a <input>", "a --help"],
    ["Yarn's echo", "$ yarn build\nyarn run v1.22.0\n$ tsc", "yarn build"],
    ["a log of another", "$ tail log\nroot@box:~# rm -rf /", "tail log"],
    ["a command on another host", "$ ssh box cat a.sh\n# rm -rf /", "ssh box cat a.sh"],
    ["a shell of root's", "$ sudo -i\n# whoami\nroot\n# exit\n$ ./show\n# rm -rf a", "sudo -i\nwhoami\nexit\n./show"],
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
  ["root", "console", "# apt update\nHit:1\n# now restart it\n# reboot", "apt update\nreboot"],
  ["root, who prints a file", "console", "# cat a.sh\n#!/bin/sh\n# rm -rf a\nls\n# ls -l", "cat a.sh\nls -l"],
  ["root, and second ones", "console", "# ls |\n> wc\n3", "ls |\nwc"],
  ["root, then a user", "console", "# su - ada\n$ ls", "su - ada\nls"],
  ["two hosts", "console", "$ ssh -p 22 box\nroot@box:~# ls\nroot@box:~# exit\n$ pwd", "ssh -p 22 box\nls\nexit\npwd"],
  ["a container", "console", "$ docker run -it alpine\n/ # ls\nbin", "docker run -it alpine\nls"],
  ["a user, whose script echoes", "console", "ada@host:~$ bun dev\n$ vite", "bun dev"],
  ["an environment", "console", "$ . bin/activate\n(venv) $ pip list", ". bin/activate\npip list"],
  ["an arrow, as its menu has", "console", "❯ a\n? Pick\n  One\n❯ Two\n❯ b\n  c\n❯ d\n  e", "a\nb\nd"],
  ["an arrow, and a wide menu", "console", "❯ a\n? Pick\n❯   One\n    Two", "a"],
  ["a bare `>`", "console", "> cat a\n# rm -rf b\n> ls", "cat a\nls"],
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
  ["a menu with no command", "console", "Pick:\n❯ React\n  Vue"],
  ["Markdown that holds a session", "md", "# A\n\n```console\n$ ls\na\n```\n\n```pycon\n>>> 1\n1\n```"],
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
    ["diff", "def f():\n    a\n-   b\n+   c", "def f():\n    a\n    c", {}],
    ["diff-py", "def f():\n-   b\n+   if a:\n+       c", "def f():\n    if a:\n        c", {}],
    ["diff-js", "f({\n  a,\n- b,\n+ c,\n})", "f({\n  a,\n  c,\n})", {}],
    ["diff-py", "--- a/x\n+++ b/x\nindex = 0\n-a\n+b", "index = 0\nb", {}],
    ["diff-py", "@@ -4,2 +4,2 @@\n    a\n-    b\n+    c", "    a\n    c", {}],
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
