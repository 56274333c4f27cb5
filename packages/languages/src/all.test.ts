import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { tokenize } from "@tintline/core";
import { normalizeTokens } from "prism-react-renderer";
import { refractor } from "refractor/core";
import { findLanguage } from "@tintline/core/internal";
import { expect, test, vi } from "vitest";
import { grammarNames, loadGrammar, textOf } from "../test/samples";
import { allLanguages } from "./all";
import { commonLanguages } from "./common";

const require = createRequire(import.meta.url);
const components = require("prismjs/components.json").languages;
const refractorNames = readdirSync(path.dirname(require.resolve("refractor/abap")))
  .filter((file) => file.endsWith(".js"))
  .map((file) => path.basename(file, ".js"));

const BASES = { "css-extras": "css", "js-extras": "javascript", "js-templates": "javascript", "php-extras": "php", "xml-doc": "csharp" };

const CODE = `<!DOCTYPE html><a href="{{ url }}" style="color: #fff">{% if x %}<%= y %><?php echo $this; ?>{$z}</a>
<script>if (a.b) console.log(html\`<b>\${1}</b>\`, /x+/g)</script><style>a:hover { margin: 1px }</style>
/// <summary>doc</summary>
/** @param {string} a */ # hash -- dashes ; semicolon

class Foo extends Bar { def f(x: int) -> "s\\n" + 'c' * 0x1F end } [% v %] <#if a>\${b}</#if> é😀
SELECT a FROM b; (defun f (x) :key) ___PHP0___ "unclosed
`;

/** Prism itself, in a context of its own, with one language and those that it requires, in refractor's order. */
function referenceTokens(name) {
  const context = vm.createContext({});
  const loaded = new Set();
  const load = (id) => {
    if (loaded.has(id)) return;
    loaded.add(id);
    [components[id]?.require ?? []].flat().sort().forEach(load);
    vm.runInContext(readFileSync(require.resolve(`prismjs/components/prism-${id}.js`), "utf8"), context);
  };
  const language = BASES[name] ?? name;
  ["core", language, name].forEach(load);
  const { Prism } = context;
  const environment: any = { code: CODE, grammar: Prism.languages[language], language };
  Prism.hooks.run("before-tokenize", environment);
  environment.tokens = Prism.tokenize(environment.code, environment.grammar);
  Prism.hooks.run("after-tokenize", environment);
  return normalizeTokens(environment.tokens).map((line) =>
    line.every(({ content, empty }) => empty || !content)
      ? [{ types: ["plain"], content: "\n", empty: true }]
      : line.filter(({ content }) => content),
  );
}

// All are loaded before any is tested, so that each could have been changed by all the others.
const loaded = new Map(await Promise.all(refractorNames.map(async (name) => [name, await allLanguages.load(name)] as const)));

test.each(refractorNames)("%s has its aliases, keeps the text, and is ours or equals Prism", async (name) => {
  const warn = vi.spyOn(console, "warn").mockClear();
  const language = loaded.get(name);
  const lines = tokenize(CODE, language);
  expect(textOf(lines)).toBe(CODE);
  expect(textOf(tokenize(CODE.replaceAll("\n", "\r\n"), language))).toBe(CODE);
  for (const alias of [components[name].alias ?? []].flat()) expect(allLanguages.has(alias), alias).toBe(true);
  if ("tokenize" in language) expect(lines).toEqual(referenceTokens(name));
  else expect(grammarNames).toContain(language.name);
  expect(warn).not.toHaveBeenCalled();
});

/** Names that a plainer grammar answers to only where it is alone. */
const MEANT_FOR = { console: "shell-session", mdx: "mdx", pycon: "pycon" };

test.each(grammarNames)("%s is ours, by its name and each alias", async (name) => {
  const grammar = await loadGrammar(name);
  const aliases = (grammar.aliases ?? []).filter((alias) => (MEANT_FOR[alias] ?? name) === name);
  const expected = ["markdown", "mdx"].includes(name) ? { ...grammar, embeds: commonLanguages.get("markdown").embeds } : grammar;
  for (const each of [name, ...aliases]) expect(await allLanguages.load(each)).toEqual(findLanguage(each, [expected]));
});

test.each(["md", "mdx"])("the fences of %s know the common languages", async (name) => {
  const [, line] = tokenize("```go\nreturn\n```", await allLanguages.load(name));
  expect(line[0].types).toContain("keyword");
});

test("an alias runs the hooks of its language", async () => {
  expect(tokenize(CODE, await allLanguages.load("hbs"))).toEqual(referenceTokens("handlebars"));
});

test("loading leaves refractor and the global object alone", () => {
  expect(refractor.listLanguages()).toEqual(["plain", "plaintext", "text", "txt"]);
  expect((refractor as any).hooks.all).toEqual({});
  expect("Prism" in globalThis).toBe(false);
});

test.each(["nothing", "constructor", "__proto__", "../core", "extend"])("%s is unknown", async (name) => {
  expect(await allLanguages.load(name)).toBeUndefined();
});
