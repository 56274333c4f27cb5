import { readFileSync } from "node:fs";
import { defineLanguage, extendLanguage, tokenize } from "@tintline/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { generate } from "../../../scripts/language-tables";
import { grammarNames, loadGrammar, samplesOf } from "./samples";

// Bundled grammars skip `defineLanguage`, to keep its checks out of bundles.
test.each(grammarNames)("[%s] passes defineLanguage with no warning, and can be extended", async (name) => {
  const warn = vi.spyOn(console, "warn");
  onTestFinished(() => warn.mockRestore());
  const grammar = await loadGrammar(name);
  expect(grammar.name).toBe(name);
  expect(defineLanguage(grammar)).toEqual(grammar);
  expect(warn.mock.calls).toEqual([]);
  const extended = extendLanguage(grammar, { keywords: "neverWritten" });
  for (const { code } of samplesOf(name)) expect(tokenize(code, extended)).toEqual(tokenize(code, grammar));
});

test("no two grammars have a name in common, but for those that a plainer grammar answers to when alone", async () => {
  const names = (await Promise.all(grammarNames.map(loadGrammar))).flatMap(({ name, aliases = [] }) => [
    name,
    ...aliases,
  ]);
  const repeated = names.filter((name, index) => names.indexOf(name) !== index);
  expect(repeated.filter((name) => !["console", "mdx", "pycon"].includes(name))).toEqual([]);
});

test("the generated tables are current; if not, run `pnpm languages`", async () => {
  for (const [file, text] of await generate()) expect(readFileSync(file, "utf8")).toBe(text);
});
