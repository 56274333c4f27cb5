import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { stripVTControlCharacters } from "node:util";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { type App, createFolder, installApp, tarball } from "../packed/apps";

let app: App;
let project: App;
let count = 0;
beforeAll(() => void (app = installApp("command", [tarball("tools"), tarball("core")])));
beforeEach(() => {
  project = createFolder(app.at(`project-${count++}`));
  project.write({ "src/a.ts": CODE });
});

const CODE = '/* “café”\n   comment */\nclass A {\n  f = () => "<b>";\n}\n';
const bin = () => app.at("node_modules/.bin/tintline");
const tintline = (line: string, options?) => project.run(bin(), line.split(" "), options);
const failure = (line: string) => {
  const { status, stdout, stderr } = project.tryRun(bin(), line.split(" "));
  expect([status, stdout]).toEqual([1, ""]);
  return stderr;
};
const include = (attributes: string) => `<tintline-include ${attributes}></tintline-include>`;

describe("highlighting", () => {
  test.each([
    ["", {}, false],
    [" --color", { NO_COLOR: "1" }, true],
    ["", { FORCE_COLOR: "1" }, true],
    [" --no-color", { FORCE_COLOR: "1" }, false],
  ])("to a pipe, with the flag %j and %j, has colours: %s", (flag, env, hasColours) => {
    const text = tintline(`src/a.ts${flag}`, { env });
    expect([stripVTControlCharacters(text), text !== CODE]).toEqual([CODE, hasColours]);
  });

  test("takes the colour depth from the environment", () => {
    expect(tintline("src/a.ts", { env: { FORCE_COLOR: "3" } })).toContain("\x1b[38;2;");
  });

  test("detects the language of standard input, and knows Prism's by their extension", () => {
    expect(tintline("-f classes", { input: "#!/usr/bin/env python3\npass" })).toContain("language-python");
    project.write({ "a.erl": "a() -> 1.", "a.md": "```ruby\ndef a; end\n```" });
    expect(tintline("a.erl -f classes")).toContain("language-erlang");
    expect(tintline("a.md -f classes")).toMatch(/keyword[^"]*">def</);
  });

  test("says so when it prints a file plain for want of a language", () => {
    project.write({ "a.xyz": "a\n" });
    expect(project.tryRun(bin(), ["a.xyz"])).toMatchObject({
      status: 0,
      stdout: "a\n",
      stderr: expect.stringMatching(/^tintline: a\.xyz is shown plain/),
    });
  });

  test("shows a range with its own numbers, and names each of several files", () => {
    expect(tintline("src/a.ts -n --lines 3-4 --highlight 4")).toBe(' 3   class A {\n 4 >   f = () => "<b>";\n');
    expect(tintline("src/a.ts src/a.ts --lines 5")).toBe("src/a.ts\n}\n\nsrc/a.ts\n}\n");
  });

  test("reads terminal output as `ansi`, and a diff in any language as `diff-<name>`", () => {
    expect(tintline("-l ansi -f html", { input: "\x1b[38;2;171;205;239mok\x1b[0m" })).toMatch(/#abcdef[^>]*>ok</);
    const html = tintline("-l diff-erlang -f classes", { input: "-f() -> 1.\n+f() -> 2." });
    expect(html).toMatch(/line-deleted[^]*number">1\.<[^]*line-inserted[^]*number">2\.</);
    expect(failure("src/a.ts -l diff-nothing")).toContain('there is no language "nothing"');
  });

  test.each([
    "src/a.ts -f html -o src/a.ts",
    "src/a.ts -o link.ts",
    "link.ts -o src/../src/a.ts",
    "src/a.ts -t theme.css -o theme.css",
    "src/a.ts -c config.json -o config.json",
    "convert theme.css -o theme.css",
    "css theme.css -o theme.css",
    "build src public -t public/tintline.css",
  ])("%s is refused, since it would overwrite an input", (line) => {
    const css = ".token.comment { color: red }";
    const files = { "src/a.ts": CODE, "theme.css": css, "public/tintline.css": css, "config.json": "{}" };
    project.write(files);
    symlinkSync("src/a.ts", project.at("link.ts"));
    expect(failure(line)).toContain("is also an input");
    expect(Object.keys(files).map(project.read)).toEqual(Object.values(files));
  });

  test("does not overwrite the file behind standard input", () => {
    expect(project.tryRun("sh", ["-c", `"${bin()}" -f html -o src/a.ts < src/a.ts`]).stderr).toContain("also an input");
    expect(project.read("src/a.ts")).toBe(CODE);
  });

  test("writes through a link and into a named pipe, and replaces neither", () => {
    project.write({ "real.txt": "" });
    symlinkSync("real.txt", project.at("link.txt"));
    tintline("src/a.ts -o link.txt");
    expect(project.read("real.txt")).toBe(CODE);
    const throughPipe = `mkfifo pipe && exec 3<>pipe && "${bin()}" src/a.ts -o pipe && test -p pipe && head -n 5 <&3`;
    expect(project.run("sh", ["-c", throughPipe])).toBe(CODE);
  });

  test("lets no control character through, in code or in a message", () => {
    expect(tintline("-l text", { input: "a\x1b]0;b\x07" })).toBe("a␛]0;b␇\n");
    expect(failure("a\x1b[2J.ts")).toBe("tintline: a␛[2J.ts does not exist.\n");
  });

  test("gives the same result however a file was saved, or names the cause", () => {
    project.write({
      "bom.ts": `\uFEFF${CODE}`,
      "crlf.ts": CODE.replaceAll("\n", "\r\n"),
      "utf16.ts": Buffer.from(`\uFEFF${CODE}`, "utf16le"),
      "1252.ts": Buffer.from(CODE.replace("“", "\x93").replace("”", "\x94"), "latin1"),
    });
    const files = ["bom.ts", "crlf.ts", "utf16.ts", "1252.ts --encoding windows-1252"];
    expect(files.map((file) => tintline(`${file} -f html`))).toEqual(Array(4).fill(tintline("src/a.ts -f html")));
    expect(failure("1252.ts")).toContain("1252.ts:1 is not valid UTF-8");
  });

  test("stops quietly when the reader does", () => {
    project.write({ "big.js": "let a;\n".repeat(100_000) });
    expect(project.tryRun("sh", ["-c", `"${bin()}" big.js | head -1`])).toMatchObject({
      stdout: "let a;\n",
      stderr: "",
    });
  });

  test.each([
    ["src/a.ts nope.ts", "nope.ts does not exist"],
    ["src", "src is a folder"],
    ["src/a.ts -l klingon", 'there is no language "klingon"'],
    ["src/a.ts -t constructor", 'there is no theme "constructor"'],
    ["src/a.ts --encoding x", 'there is no encoding "x"'],
    ["src/a.ts --lines 4-9", "the last line is 5"],
  ])("%s fails with its cause", (line, cause) => expect(failure(line)).toContain(cause));
});

describe("themes", () => {
  test("are listed, as languages are", () => {
    expect(tintline("themes").split("\n")).toContain("dracula");
    expect(tintline("languages").split("\n")).toEqual(expect.arrayContaining(["tsx", "elixir"]));
  });

  test("come from a VS Code theme with comments, in UTF-16, that includes another", () => {
    project.write({
      "base.json": '{ "tokenColors": [{ "scope": "comment", "settings": { "foreground": "#111111" } }] }',
      "mine.json": Buffer.from(
        '\uFEFF// Mine\n{ "include": "base.json", "colors": { "editor.background": "#222222", }, }',
        "utf16le",
      ),
    });
    tintline("convert mine.json -o theme.json");
    expect(JSON.parse(project.read("theme.json")).plain.backgroundColor).toBe("#222222");
    expect(tintline("src/a.ts -f html -t theme.json")).toContain('style="color:#111111">/*');
    expect(tintline("css mine.json")).toBe(tintline("css theme.json"));
  });

  test("come from a Prism stylesheet", () => {
    project.write({
      "nord.css": readFileSync(createRequire(import.meta.url).resolve("prism-themes/themes/prism-nord.css")),
    });
    expect(JSON.parse(tintline("convert nord.css")).plain.backgroundColor).toBe("#2E3440");
  });

  test("print as CSS", () => {
    expect(tintline("css github --dark-theme dracula --dark-selector .dark --class-prefix x-")).toMatch(
      /\.dark[^{]*\.x-keyword/,
    );
    expect(tintline("css --semantic")).toContain("--code-keyword");
  });

  test("that are broken are named, with the line", () => {
    project.write({ "bad.json": '{\n  "styles" []\n}', "loop.json": '{ "include": "loop.json" }' });
    expect(failure("convert bad.json")).toContain("bad.json:2 is not valid JSON");
    expect(failure("convert loop.json")).toContain("loop.json includes itself");
  });
});

describe("build", () => {
  test("replaces includes, copies the rest and writes the stylesheet", () => {
    const image = Buffer.from([0x89, 0, 0xff]);
    project.write({
      "pages/a/b.html": `<P  x='1'>\r\n${include('src="../../src/a.ts" lines="2-3"')}\r\n`,
      "pages/c.png": image,
    });
    tintline("build pages out -t dracula");
    expect(project.read("out/a/b.html")).toMatch(/^<P {2}x='1'>\r\n<pre .*comment"> {3}comment \*\/<[^]*<\/pre>\r\n$/);
    expect(readFileSync(project.at("out/c.png"))).toEqual(image);
    expect(project.read("out/tintline.css").trim()).toBe(tintline("css dracula").trim());
  });

  test.each([
    [
      "tintline.config.json",
      `{ "input": "pages", "outDir": "out", "languages": [{ "name": "toy", "keywords": ["go"] }], }`,
    ],
    [
      "tintline.config.cjs",
      `module.exports = { input: "pages", outDir: "out", languages: [{ name: "toy", keywords: ["go"] }] };`,
    ],
    [
      "tintline.config.mjs",
      `import { defineLanguage, stripComments } from "@tintline/core";
       const toy = defineLanguage({ name: "toy", states: { root: [[/go/, "keyword"]] } });
       export default { input: "pages", outDir: "out", languages: [toy], plugins: [stripComments()] };`,
    ],
  ])("takes languages from %s", (file, config) => {
    project.write({ [file]: config, "a.toy": "go", "pages/a.html": include("src=../a.toy") });
    tintline("build");
    expect(project.read("out/a.html")).toContain('<span class="token keyword">go</span>');
  });

  test("reports every bad include with its file and line, and writes nothing", () => {
    app.write({ "secret.txt": "secret" });
    symlinkSync(app.at("secret.txt"), project.at("link.txt"));
    const faults = {
      "src=../nope.ts": "nope.ts does not exist",
      "src=../a.png": "a.png is a binary file",
      "src=../src/a.ts lines=3-1": '"3-1" is not a range',
      "src=../src/a.ts ins=x": '"x" is not a range',
      "src=../../secret.txt": "secret.txt is outside the allowed folders",
      "src=../link.txt": "link.txt is outside the allowed folders",
      "src=../src/a.ts line=1": 'no attribute "line"',
      "": "needs the path",
    };
    project.write({
      "a.png": Buffer.from([0x89, 0x50, 0, 0, 0xff]),
      "pages/a.html": "",
      "pages/b.html": Object.keys(faults).map(include).join("\n"),
    });
    expect(failure("build pages out").trimEnd().split("\n")).toEqual(
      Object.values(faults).map((cause, at) => expect.stringMatching(`^tintline: pages/b.html:${at + 1}: .*${cause}`)),
    );
    expect(existsSync(project.at("out"))).toBe(false);
    project.write({ "pages/b.html": include("src=../link.txt") });
    tintline("build pages out --allow ..");
    expect(project.read("out/b.html")).toContain("secret");
  });

  test("leaves the old output whole when a file cannot be written", () => {
    project.write({ "pages/a.txt": "new", "pages/b": "", "out/a.txt": "the old", "out/b/c": "" });
    expect(failure("build pages out")).toContain("out/b is a folder");
    expect([project.read("out/a.txt"), readdirSync(project.at("out"))]).toEqual(["the old", ["a.txt", "b"]]);
  });

  test("never writes over its input, and never reads its output", () => {
    expect(failure("build src .")).toContain("holds the input");
    for (let times = 0; times < 2; times++) tintline("build . out");
    expect(readdirSync(project.at("out"))).toEqual(["src", "tintline.css"]);
  });

  test("watches included files, pages and the config, and outlives a mistake", async () => {
    const config = (theme) => ({
      "tintline.config.mjs": `export default { input: "pages", outDir: "out", theme: "${theme}" };`,
    });
    project.write({ ...config("vsDark"), "pages/a.html": include("src=../src/a.ts") });
    const output = project.start([bin(), "build", "--watch"]);
    await expect.poll(() => project.read("out/a.html")).toContain("comment");
    project.write({ "src/a.ts": "edited" });
    await expect.poll(() => project.read("out/a.html")).toContain("edited");
    project.write({ "pages/b.html": include("src=../src/b.ts") });
    await expect.poll(output).toContain("pages/b.html:1: src/b.ts does not exist");
    project.write({ "src/b.ts": "arrived" });
    await expect.poll(() => project.read("out/b.html")).toContain("arrived");
    project.write(config("dracula"));
    await expect.poll(() => project.read("out/tintline.css")).toMatch(/#282a36/i);
    rmSync(project.at("pages/b.html"));
    await expect.poll(() => existsSync(project.at("out/b.html"))).toBe(false);
  });
});
