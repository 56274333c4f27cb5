import { commonLanguages, detectLanguage } from "@tintline/languages";
import { allLanguages } from "@tintline/languages/all";
import { bundledLanguagesInfo } from "shiki";
import { expect, test } from "vitest";
import { withOwnLanguages } from "../packages/languages/src/fence-languages";
import { grammarNames } from "../packages/languages/test/samples";
import { STAND_INS } from "../packages/languages/src/stand-ins";

/** Shiki's languages for which neither we nor Prism have a grammar. */
const NOT_HERE = `ara ballerina beancount berry bibtex bird2 blade c3 cadence cairo chapel clarity codeowners codeql
  dream-maker edge fennel fish fluent gdresource gdshader genie git-commit git-rebase gleam glimmer-js glimmer-ts gnuplot
  hack hjson hurl hxml hy imba jison jsonnet jssm just kdl lean logo marko mipsasm mojo moonbit move narrat nushell
  openscad org pkl polar qmldir raku rbs reg rel riscv ron rosmsg sdbl shaderlab smithy ssh-config surrealql talonscript
  tasl templ tsv typespec typst vyper wenyan wit zenscript`.split(/\s+/);

const nameOf = async (name) => (await allLanguages.load(name))?.name;

test("we have each of Shiki's languages, but for those listed", () => {
  const missing = bundledLanguagesInfo.map(({ id }) => id).filter((id) => !allLanguages.has(id));
  expect(missing.sort()).toEqual(NOT_HERE.toSorted());
});

test("each of Shiki's aliases means what its language's name means", async () => {
  const different = [];
  for (const { id, aliases = [] } of bundledLanguagesInfo.filter(({ id }) => allLanguages.has(id))) {
    for (const alias of aliases) if ((await nameOf(alias)) !== (await nameOf(id))) different.push(alias);
  }
  // Prism has a grammar of its own for it.
  expect(different).toEqual(["properties"]);
});

test("the Markdown adapters know each of Shiki's names for our own languages, with no loading", async () => {
  const inFences = withOwnLanguages();
  for (const name of bundledLanguagesInfo.flatMap(({ id, aliases = [] }) => [id, ...aliases])) {
    const expected = await nameOf(name);
    if (grammarNames.includes(expected)) expect(inFences.get(name)?.name, name).toBe(expected);
  }
});

test.each([
  ["protobuf", "proto"],
  ["makefile", "make Makefile GNUmakefile .mk"],
  ["batch", "bat cmd"],
  ["dotenv", "env .env"],
  ["django", "jinja .j2"],
  ["vue", "vue-html"],
  ["clojure", "clj .cljs .edn"],
  ["erlang", "erl .hrl"],
  ["julia", "jl"],
  ["fsharp", "fs F# .fsx"],
  ["perl", ".pl .pm"],
  ["elixir", ".ex .exs"],
  ["cmake", "CMakeLists.txt"],
  ["ruby", "Podfile"],
  ["bash", ".zshrc"],
  ["editorconfig", ".editorconfig"],
])("%s is also called %s", async (language, names) => {
  for (const name of names.split(" ")) expect(await nameOf(name), name).toBe(language);
});

test("detection knows a file of each of our languages by its name", () => {
  const named = (name) => detectLanguage("", { filename: `a.${name}` });
  const found = bundledLanguagesInfo.flatMap(({ id, aliases = [] }) => [id, ...aliases]).map(named);
  const others = ["mm", "ex", "env", "sh-session", "pycon"].map(named);
  expect(grammarNames.filter((name) => ![...found, ...others].includes(name))).toEqual(["generic"]);
});

test("the names to which a plainer common language answers are listed", async () => {
  const names = commonLanguages.list().flatMap((name) => commonLanguages.get(name).aliases ?? []);
  const standIns = [];
  for (const name of names) if ((await nameOf(name)) !== commonLanguages.get(name).name) standIns.push(name);
  expect(standIns.sort()).toEqual(Object.keys(STAND_INS));
});
