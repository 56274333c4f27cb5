import { tokenize } from "@tintline/core";
import { describe, expect, test } from "vitest";
import { allLanguages } from "../../src/all";
import { commonLanguages } from "../../src/common";
import bash from "../../src/grammars/bash";
import docker from "../../src/grammars/docker";
import makefile from "../../src/grammars/makefile";
import powershell from "../../src/grammars/powershell";
import session from "../../src/grammars/shell-session";
import { typesAt } from "./types-at";

/** What was typed in a session, without prompts and output. */
const typedIn = (language, code) =>
  tokenize(code, language)
    .map((line) => line.filter(({ types }) => types.includes("command")))
    .filter((line) => line.length > 0)
    .map((line) => line.filter(({ types }) => !types.includes("shell-symbol") && !types.includes("info")))
    .map((line) => line.map(({ content }) => content).join(""));

describe("bash", () => {
  test.each([
    ["git push --force=yes origin", "--force=yes", "property option"],
    ["git push --force=yes origin", "origin", "unquoted"],
    ["docker run -e MODE=fast app", "MODE=fast", "unquoted"],
    ["export A=one \\\nB=two", "B", "variable"],
    ["export MODE=fast", "fast", "unquoted"],
    ["[ -f lock ] && rm lock", "-f", "operator"],
    ["[ 40%] Linking\nmake all", "make", "function"],
    ["greet() { :; }", "greet", "function definition"],
  ])("in %j, %j is %s", (code, text, types) => expect(typesAt(bash, code, text)).toBe(types));

  test.each([
    "login --token <YOUR_TOKEN>",
    "login --as <your team's name (short)>",
    "login --token <<TOKEN>>",
    "KEY=<a key> login",
    'login {{ join "," .hosts }}',
    "login ${{ secrets.KEY }}",
    "echo that isn't quoted",
    "case ...",
  ])("%j spoils no later line", (line) => expect(typesAt(bash, `${line}\nwhoami`, "whoami")).toBe("function"));

  test("a placeholder's words are no commands", () => {
    expect(typesAt(bash, "KEY=<secret value> run {{ first | second }}", "value")).toBe("unquoted");
    expect(typesAt(bash, "run {{ first | second }}", "second")).toBe("unquoted");
  });

  test("two heredocs on a line are read in order, each in its own way", () => {
    const code = "paste <<'ONE' - 3<<TWO\n$raw\nTWO\nONE\n$cooked\nTWO\nsync";
    expect(typesAt(bash, code, "$raw")).toBe("string unquoted");
    expect(typesAt(bash, code, "$cooked")).toBe("string unquoted variable");
    expect(typesAt(bash, code, "sync")).toBe("function");
  });

  test.each([
    ["one inside another", "cat <<OUT\n$(cat <<IN\nbody's\nIN\n)\nOUT\nsync"],
    ["one quoted in another", "cat <<'OUT'\ncat <<IN\nbody's\nOUT\nsync"],
    ["a blank after <<", "cat << END\nbody's\nEND\nsync"],
    ["a blank after <<-", 'cat <<- "THE END"\n\tbody\'s\n\tTHE END\nsync'],
    ["a redirection right after it", "cat <<END>>log\nbody's\nEND\nsync"],
    ["a continued line", "cat <<END | \\\n  sort\nbody's\nEND\nsync"],
  ])("a heredoc ends at its delimiter: %s", (_, code) => {
    expect(typesAt(bash, code, "body's")).toMatch(/string unquoted$/);
    expect(typesAt(bash, code, "sync")).toBe("function");
  });

  test("a heredoc's body waits for the end of a continued line", () => {
    expect(typesAt(bash, "cat <<END | \\\n  sort\ntext\nEND", "sort")).toBe("function");
  });

  test("a prompt makes a session", () => {
    const code = "$ for n in 1 2; do\n> echo $n\n> done\n> app@1.0.0 start\nif it's so\n$ ls \\\n  -l";
    expect(typedIn(bash, code)).toEqual(["for n in 1 2; do", "echo $n", "done", "ls \\", "  -l"]);
  });
});

describe("shell sessions", () => {
  test("`console` is Bash among the common languages, and a session among all", async () => {
    expect(commonLanguages.get("console").name).toBe("bash");
    for (const name of ["console", "terminal", "sh-session", "shellsession"]) {
      expect((await allLanguages.load(name)).name).toBe("shell-session");
    }
  });

  test.each([
    "$ ",
    "  $ ",
    "% ",
    "❯ ",
    "# ",
    "> ",
    "(.venv) $ ",
    "(base) ada@box:~/my app$ ",
    "root@3f2a:/# ",
    "[ada@box src]$ ",
    "ada@mac src % ",
    "ada@box ~/src (main)> ",
    "mac:src ada$ ",
    "box$ ",
    "~/src $ ",
    "/ # ",
    "sh-4.4# ",
    "➜  src git:(main) ✗ ",
    "C:\\>",
    "(env) D:\\My Files> ",
    "PS C:\\src> ",
  ])("%j is a prompt", (prompt) => {
    const code = `${prompt}git status\nfatal: that isn't a 'repo\n${prompt}git init`;
    expect(typedIn(session, code)).toEqual(["git status", "git init"]);
    expect(typesAt(session, code, "git init")).toBe("command function | command unquoted");
  });

  test.each([
    "done, if nothing else",
    "> app@1.0.0 build",
    "> GET / HTTP/1.1",
    "  % Total    % Received",
    "  ➜  Local:   http://localhost:5173/",
    "Author: Ada <ada@example.com> ",
    "git@example.com: Permission denied",
    "Total: 5$ each",
    "100% done",
    "#1 [internal] load",
  ])("%j is output", (line) => expect(typesAt(session, `$ run\n${line}`, line)).toBe("output"));

  test("a remark after # is a comment", () => {
    expect(typesAt(session, "# first, sign in\n$ login", "sign in")).toBe("comment");
  });

  test.each([
    ["a backslash", ["tar -c \\", "  src"]],
    ["a pipe", ["ls |", "sort"]],
    ["a string", ["echo 'one", "two'"]],
    ["a heredoc", ["cat <<END", "  it's", "END"]],
    ["two heredocs", ["cat <<A <<B", "one", "A", "two", "B"]],
    ["a loop", ["until ping box", "do", "  sleep 1", "done"]],
    ["a function", ["up() {", "  cd ..", "}"]],
    ["a case", ["case $1 in", "a) ls ;;", "esac"]],
  ])("%s continues a command, with or without prompts", (_, lines) => {
    for (const prompt of ["> ", ""]) {
      expect(typedIn(session, `$ ${lines.join(`\n${prompt}`)}\n> output\n$ pwd`)).toEqual([...lines, "pwd"]);
    }
  });

  test.each(["echo 'open", 'echo "open', "echo $(open", "if open"])("the next prompt ends %j", (typed) => {
    expect(typesAt(session, `$ ${typed}\n$ whoami\nada`, "whoami\nada")).toBe("command function | output");
  });

  test("a backslash continues no line on Windows", () => {
    expect(typedIn(session, "C:\\>dir D:\\\nVolume in drive D")).toEqual(["dir D:\\"]);
  });
});

describe("PowerShell", () => {
  test.each(["PS> ", "PS C:\\> ", "PS D:\\My Files>", "PS /home/ada> ", "(venv) PS C:\\src> ", "[box]: PS C:\\> "])(
    "%j is a prompt",
    (prompt) => {
      const code = `${prompt}Get-Date\nIt wasn't "found\n${prompt}Get-Host`;
      expect(typedIn(powershell, code)).toEqual(["Get-Date", "Get-Host"]);
      expect(typesAt(powershell, code, "Get-Host")).toBe("command function builtin-name");
    },
  );

  test("a pipe, a backtick or a brace continues a command", () => {
    const lines = ["ls |", "sort `", "  -Unique | % {", "  $_", "}"];
    for (const prompt of [">> ", ""]) {
      expect(typedIn(powershell, `PS> ${lines.join(`\n${prompt}`)}\nName`)).toEqual(lines);
    }
  });

  test("a prompt in help text begins no session", () => {
    expect(typesAt(powershell, "<#\nPS> Get-Date\n#>\n$n = 1", "$n")).toBe("variable");
  });

  test.each(["Connect-Box <your team's name>", "Connect-Box {{ it's }}", "echo it isn't"])(
    "%j spoils no later line",
    (line) => expect(typesAt(powershell, `${line}\n$n = 1`, "$n")).toBe("variable"),
  );
});

describe("Dockerfile", () => {
  test.each([
    ["a blank after <<", 'RUN tee /etc/a << "END"\nlabel it\'s\nEND'],
    ["no blank before <<", "RUN cat<<-END\n\tlabel it's\n\tEND"],
    ["two on a line", "COPY <<A <<B /etc/\nB\nA\nlabel it's\nB"],
    ["one inside another", "RUN <<OUT\ncat <<IN\nIN\nlabel it's\nOUT"],
    ["a continued line", "RUN cat <<END \\\n  >/etc/a\nlabel it's\nEND"],
  ])("a heredoc ends at its delimiter: %s", (_, code) => {
    expect(typesAt(docker, code, "label it's")).toBe("string unquoted");
    expect(typesAt(docker, `${code}\nEXPOSE 80`, "EXPOSE")).toBe("keyword");
  });

  test.each(["RUN echo $((1 << n))", "ENV KEY=<<TOKEN>>", "FROM <your team's image>", 'RUN echo {{ join "," }}'])(
    "%j spoils no later line",
    (line) => expect(typesAt(docker, `${line}\nEXPOSE 80`, "EXPOSE")).toBe("keyword"),
  );

  test("# begins a comment only for the shell", () => {
    expect(typesAt(docker, "RUN ldconfig # it's cached", "it's cached")).toBe("comment");
    expect(typesAt(docker, "CMD serve # by default", "by default")).toBe("comment");
    expect(typesAt(docker, "RUN curl host/#top", "#top")).toBe("plain");
    expect(typesAt(docker, "COPY a #b /c", "#b")).toBe("plain");
  });
});

describe("Makefile", () => {
  test.each([
    ["build:\n\tgo build -tags=a:b", "go build -tags=a:b", "plain"],
    ["build:\n    docker run -p 80:80 app", "docker run", "plain"],
    ["build:\n\techo it's\ntest:", "test", "function definition"],
    ["build:\n\techo $(open\ntest:", "test", "function definition"],
    ["URL = http://host:80", "URL", "variable"],
    ["$(OBJ:.o=.d) all: deps", "all", "function definition"],
    ["KEY = <YOUR_TOKEN> {{ x }}\ntest:", "test", "function definition"],
  ])("in %j, %j is %s", (code, text, types) => expect(typesAt(makefile, code, text)).toBe(types));
});
