import { tokenize } from "@tintline/core";
import { expect, test, vi } from "vitest";
import { chooseLanguage } from "./choose-language";
import { settle } from "./settings/settings";

async function choose(request, code = "a") {
  const warn = vi.fn();
  const chosen = await chooseLanguage(code, request, { ...(await settle({}, ".")), warn });
  return { ...chosen, name: chosen.language.name, warnings: warn.mock.calls.flat() };
}

test.each([
  ["a.pl", "perl"],
  ["lib/a.ex", "elixir"],
  ["Makefile", "makefile"],
  ["Makefile.am", "makefile"],
  ["Makefile.PL", "perl"],
  ["src/CMakeLists.txt", "cmake"],
  ["config.cmake.in", "cmake"],
  ["go.mod", "go-module"],
  [".gitignore", "ignore"],
  [".vimrc", "vim"],
  [".env.local", "dotenv"],
  ["RUN.BAT", "batch"],
  ["a.proto", "protobuf"],
  ["a.clj", "clojure"],
  ["nginx.conf", "nginx"],
  ["a.h", "c"],
])("%s is %s", async (filename, name) => {
  expect(await choose({ filename })).toMatchObject({ name, warnings: [] });
});

test("a script for one of Prism's interpreters is known by its first line", async () => {
  expect((await choose({ filename: "run" }, "#!/usr/bin/perl -w\nprint 1;")).name).toBe("perl");
});

test.each([
  ["a.xyz", "a.xyz is shown plain"],
  ["julia", "julia is shown plain"],
  [undefined, "standard input is shown plain"],
])("%s has no language, and the user is told", async (filename, warning) => {
  expect(await choose({ filename })).toMatchObject({ name: "text", warnings: [expect.stringContaining(warning)] });
});

test.each([
  [{ filename: "notes.txt" }, "Hello."],
  [{ filename: "a.xyz", name: "text" }, "a"],
  [{ filename: "a.xyz" }, "\n"],
])("%j with %j is plain, quietly", async (request, code) => {
  expect(await choose(request, code)).toMatchObject({ name: "text", warnings: [] });
});

test.each(["a.md", "a.mdx"])("the fences of %s may use any name of a language", async (filename) => {
  const code = "```Podfile\n# a\n```";
  const { language, languages } = await choose({ filename }, code);
  expect(tokenize(code, language, languages)[1][0].types).toContain("comment");
});
