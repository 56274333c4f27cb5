import { readdirSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { type App, checkout, evaluate, examplesOf, installApp, tarball } from "../packed/apps";

let app: App;
beforeAll(() => {
  app = installApp("library", [
    tarball(),
    tarball("tools"),
    ...["react@19", "react-dom@19", "@types/react@19", "@types/node@20", "@tanstack/react-virtual@3"],
    ...["react-markdown@10", "marked@18", "markdown-it@15", "rehype@13", "parse5@8", "prismjs@1", "lowlight@3"],
    ...["@shikijs/themes@4", "shiki@4", "shiki-1@npm:shiki@1.0.0", "vite@8", "ajv@8", "twoslash@0.3", "typescript@5"],
  ]);
});

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  resolveJsonModule: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

test("every example of the manual compiles", () => {
  const pages = ["README.md", ...readdirSync(path.join(checkout, "docs")).map((file) => `docs/${file}`)];
  const files = Object.fromEntries(
    pages
      .filter((page) => page.endsWith(".md"))
      .flatMap((page) => examplesOf(page).map((code, at) => [`examples/${page}-${at + 1}.tsx`, code])),
  );
  app.write({ ...files, "examples/package.json": '{ "type": "module" }' });
  const options = { ...COMPILER_OPTIONS, typeRoots: [app.at("node_modules/@types")], types: ["node"] };
  const faults = ts
    .getPreEmitDiagnostics(ts.createProgram(Object.keys(files).map(app.at), options))
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
  expect(Object.keys(files).length).toBeGreaterThan(30);
  expect(faults).toEqual([]);
});

test("the exported types are pinned, and every exported name has TSDoc", () => {
  const { exports } = JSON.parse(app.read("node_modules/tintline/package.json"));
  const entries = Object.entries<any>(exports)
    .filter(([entry]) => !/\*|\.(?:json|css)$/.test(entry))
    .map(([entry, target]) => [path.posix.join("tintline", entry), `tintline/${target.import.types}`])
    .concat([["@tintline/tools", "@tintline/tools/dist/index.d.ts"]])
    .map(([entry, file]) => [entry, app.at(`node_modules/${file}`)]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    COMPILER_OPTIONS,
  );
  const checker = program.getTypeChecker();
  const types = {};
  const undocumented = new Set();
  for (const [entry, file] of entries) {
    const symbols = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(
        (symbol) =>
          [symbol.name, symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol] as const,
      );
    for (const [name, symbol] of symbols)
      if (!symbol.getDocumentationComment(checker).length) undocumented.add(`${entry} ${name}`);
    types[entry] = symbols
      .flatMap(([name, symbol]) => (symbol.flags & ts.SymbolFlags.Value ? [] : name))
      .sort()
      .join(" ");
  }
  expect([...undocumented]).toEqual([]);
  expect(types).toMatchSnapshot();
});

test("every language of refractor loads and keeps its text", () => {
  const names = readdirSync(app.at("node_modules/refractor/lang")).flatMap(
    (file) => /^(.*)\.js$/.exec(file)?.[1] ?? [],
  );
  const code = `<a b="c">{{ d }}</a> /* e */\n\n\tdef f(x) = 'g' + 0x1F; # h\n<?php $i ?> "é👋`;
  const texts = evaluate(
    app,
    `import { tokenize } from "tintline/core";
     import { allLanguages } from "tintline/languages/all";
     const texts = {};
     for (const name of ${JSON.stringify(names)}) {
       const language = await allLanguages.load(name);
       const lines = language ? tokenize(${JSON.stringify(code)}, language) : [];
       texts[name] = lines.map((line) => line.map((token) => (token.empty ? "" : token.content)).join("")).join("\\n");
     }
     console.log(JSON.stringify(texts));`,
  );
  expect(names.length).toBeGreaterThan(290);
  expect(texts).toEqual(Object.fromEntries(names.map((name) => [name, code])));
});

test("plugins, imported themes and every output work together", () => {
  const outputs = evaluate(
    app,
    `import * as core from "tintline/core";
     import language from "tintline/languages/typescript";
     import nord from "@shikijs/themes/nord";
     const theme = core.extendTheme(core.fromVSCodeTheme(nord), { styles: [{ types: ["number"], style: { color: "#123456" } }] });
     const plugins = [
       core.notation(), core.stripComments(), core.markLines({ focused: 1 }), core.markWord("a", "mine"),
       core.pickRanges([{ line: 1, column: 0, length: 3, properties: { title: "<" } }]), core.showWhitespace(),
     ];
     const code = "let a = 1; // [!code ++]\\n// gone\\n\\tb";
     const options = { language, theme, plugins };
     console.log(JSON.stringify({
       ...Object.fromEntries(["inline", "classes", "semantic"].map((output) => [output, core.toHtml(code, { ...options, output })])),
       hast: JSON.stringify(core.toHast(code, options)),
       ansi: core.toAnsi(code, { ...options, colorDepth: 24 }),
       css: core.toCss({ light: theme, dark: core.cssVariablesTheme() }, { classPrefix: "x-" }),
     }));`,
  );
  for (const html of [outputs.inline, outputs.classes, outputs.semantic]) {
    expect(html.replace(/<[^>]*>/g, "")).toBe("let a = 1;\n\tb");
  }
  expect(outputs.inline).toContain('style="color:#123456">1<');
  expect(outputs.classes).toMatch(/line-inserted line-focused.*title="&lt;".*mine/);
  expect(outputs.semantic).toContain("<ins");
  expect(outputs.hast).toContain('"className":["token","number"]');
  expect(outputs.ansi).toContain("38;2;18;52;86");
  expect(outputs.css).toMatch(/\.x-number[^}]*:#123456/);
});

test("a user's own plugin runs, and the schema tells a theme from a malformed one", () => {
  const { html, verdicts } = evaluate(
    app,
    `import { createRequire } from "node:module";
     import Ajv from "ajv";
     import { definePlugin, toHtml } from "tintline/core";
     import dracula from "tintline/themes/dracula";
     const mine = definePlugin({ code: (code) => code.toUpperCase(), lineProps: (_, line) => ({ id: "L" + line }) });
     const fits = new Ajv({ strict: false }).compile(createRequire(process.cwd() + "/")("tintline/theme.schema.json"));
     console.log(JSON.stringify({
       html: toHtml("a", { language: "text", plugins: [mine], output: "classes" }),
       verdicts: [dracula, { plain: {}, styles: [{ types: "a" }] }].map((theme) => fits(theme)),
     }));`,
  );
  expect(html).toMatch(/id="L1"[^>]*>A</);
  expect(verdicts).toEqual([true, false]);
});

test("the first version of Shiki gives the language that the newest does", () => {
  const [first, newest] = evaluate(
    app,
    `import { getHighlighter } from "shiki-1";
     import { createHighlighter } from "shiki";
     import { tokenize } from "tintline/core";
     import { fromShiki } from "tintline/shiki";
     const read = async (create) => {
       const language = fromShiki(await create({ langs: ["ruby"], themes: [] }), "rb");
       return [language.name, tokenize("42", language)];
     };
     console.log(JSON.stringify([await read(getHighlighter), await read(createHighlighter)]));`,
  );
  expect(first).toEqual(["ruby", [[{ types: ["number"], content: "42" }]]]);
  expect(newest).toEqual(first);
});

test("the Markdown adapters read a fence's meta", () => {
  const pages = evaluate(
    app,
    `import { markdownItTintline, markedTintline, rehypeTintline } from "tintline/markdown";
     import { createElement } from "react";
     import { renderToString } from "react-dom/server";
     import MarkdownIt from "markdown-it";
     import { Marked } from "marked";
     import Markdown from "react-markdown";
     const text = '~~~rust {1} title="a.rs" showLineNumbers\\nfn a() {}\\n~~~';
     const options = { theme: null };
     console.log(JSON.stringify([
       new Marked(markedTintline(options)).parse(text),
       new MarkdownIt().use(markdownItTintline, options).render(text),
       renderToString(createElement(Markdown, { rehypePlugins: [[rehypeTintline, options]] }, text)),
     ]));`,
  );
  expect(pages).toEqual(Array(3).fill(expect.stringMatching(/>a\.rs<.*line-highlighted.*line-number.*keyword">fn</)));
});

test("a bundle of compat that does not import `Prism` is smaller, and renders the same", () => {
  const languages = "actionscript coffeescript flow go js jsdoc json n4js objc py reason regex tsx".split(" ");
  const code = "/** @param {string} a */ const b = css`p { top: 1px }`; f(<i/>, 'c', /d+/) # e";
  function bundle(imports: string, use: string) {
    const contents = `
      import { ${imports} } from "tintline/compat";
      import { createElement } from "react";
      import { renderToString } from "react-dom/server";
      ${use}
      const children = ({ tokens }) => JSON.stringify(tokens);
      const render = (language) => renderToString(createElement(Highlight, { code: ${JSON.stringify(code)}, language }, children));
      console.log(JSON.stringify(${JSON.stringify(languages)}.map(render)));`;
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: app.at(".") },
      external: ["react", "react-dom"],
      format: "esm",
      bundle: true,
      write: false,
    }).outputFiles;
    return { size: text.length, pages: evaluate(app, text) };
  }
  const alone = bundle("Highlight", "");
  const withPrism = bundle("Highlight, Prism", "globalThis.Prism = Prism;");
  const changed = bundle("Highlight, Prism", "Prism.languages.py = { mine: /const/ };");
  expect(alone.pages).toEqual(withPrism.pages);
  expect(alone.size).toBeLessThan(withPrism.size * 0.9);
  expect(changed.pages[languages.indexOf("py")]).toContain("mine");
});
