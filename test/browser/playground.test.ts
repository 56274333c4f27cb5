import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as tintline from "@tintline/react";
import { transform } from "esbuild";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { axeViolations, readClipboard, startSite } from "./harness";

const css = `body{margin:0}${readFileSync(new URL("../../stories/playground/playground.css", import.meta.url))}`;

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(new URL("./fixtures/playground.tsx", import.meta.url))));
afterEach(() => site.closePages());
afterAll(() => site.close());

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

/** The colour of the innermost element that has just this text. */
const colorIn = (root, text) =>
  root
    .getByText(text, { exact: true })
    .last()
    .evaluate((element) => getComputedStyle(element).color);

async function open(props = {}, visit = {}) {
  const { page, messages } = await site.open("Playground", { props, css, ...visit });
  const drawn = page.locator(".pg-window .code-editor-text");
  const button = (name) => page.getByRole("button", { name, exact: true });
  return {
    page,
    messages,
    drawn,
    button,
    field: (name) => page.getByLabel(name, { exact: true }),
    colorOf: (text) => colorIn(drawn, text),
    inspected: () => page.locator(".pg-inspector :is(.pg-token, .pg-types li, .pg-key, del)").allTextContents(),
    async copy(name) {
      await page.evaluate(() => navigator.clipboard.writeText(""));
      await button(name).click();
      await eventually(() => readClipboard(page)).not.toBe("");
      return readClipboard(page);
    },
  };
}

const CONTROL_FLOW = "rgb(255, 143, 168)";
const KEYWORD = "rgb(201, 162, 255)";

it("detects the language of each example, and of pasted code", async () => {
  const { field, button, colorOf, messages } = await open();
  const detected = () => field("Language").locator("option:checked").textContent();
  const examples = { Python: "python", Rust: "rust", HTML: "markup", SQL: "sql", Shell: "bash", TSX: "tsx" };
  for (const [name, language] of Object.entries(examples)) {
    await button(name).click();
    await eventually(detected).toBe(`Detect: ${language}`);
  }
  await field("Code").fill('package main\n\nfunc main() {\n\tx := fmt.Sprintf("a")\n}');
  await eventually(detected).toBe("Detect: go");
  await eventually(() => colorOf("func")).toBe(KEYWORD);
  expect(messages).toEqual([]);
});

it("loads a chosen language, changes the theme and switches line numbers", async () => {
  const { drawn, field, colorOf } = await open({ code: "defmodule A" });
  await field("Language").selectOption("elixir");
  await eventually(() => colorOf("defmodule")).toBe(KEYWORD);
  await field("Theme").selectOption("vsLight");
  await eventually(() => colorOf("defmodule")).toBe("rgb(0, 0, 255)");
  expect(await drawn.textContent()).toBe("defmodule A\n1");
  await field("Line numbers").uncheck();
  expect(await drawn.textContent()).toBe("defmodule A\n");
});

it("shows a pasted theme at once, and keeps the last sound one while it names a fault", async () => {
  const { page, field, colorOf, messages } = await open({ code: "return a", language: "javascript" });
  const ours = (color) => `{ "plain": {}, "styles": [{ "types": ["keyword"], "style": { "color": "${color}" } }] }`;
  const vsCode = `{ // a comment\n"tokenColors": [{ "scope": "keyword, storage", "settings": { "foreground": "#000003" } },] }`;
  for (const [json, said, blue] of [
    [ours("#000001"), "Read as a Tintline theme", 1],
    [`{ "light": ${ours("#000002")}, "dark": ${ours("red")} }`, "Read as a light and dark pair", 2],
    [vsCode, "Read as a VS Code theme", 3],
    ['{\n"plain": {} "styles"', "line 2 column 13", 3],
    [ours("#12"), '"#12" is not a valid color, in the rule for "keyword"', 3],
    ['{ "styles": [{ "types": "keyword" }] }', "styles[0]", 3],
    ['{ "plain": { "length": 1 } }', '"length" in "plain" is not a CSS property', 3],
    ['{ "include": "./base.json" }', 'needs the file "./base.json"', 3],
    ["null", "must be a JSON object", 3],
  ] as const) {
    await field("Theme JSON").fill(json);
    await eventually(() => page.locator("#pg-theme-status").textContent()).toContain(said);
    await eventually(() => colorOf("return")).toBe(`rgb(0, 0, ${blue})`);
  }
  expect(messages).toEqual([]);
});

it.each([false, true])("explains the token under the pointer or at the caret, wrap: %s", async (wrap) => {
  const { page, drawn, field, inspected } = await open({ code: "\nlet a = `b${c}`;", language: "javascript", wrap });
  const { x, y, height } = (await drawn.getByText("${", { exact: true }).boundingBox())!;
  await page.mouse.move(x + 2, y + height / 2);
  await eventually(inspected).toEqual([
    "${",
    ...["template-string", "interpolation", "interpolation-punctuation", "punctuation"],
    ...["interpolation-punctuation.punctuation", "punctuation", "color: #919bb5", "interpolation", "color: #dde2f0"],
  ]);
  await field("Code").press("Control+Home");
  await field("Code").press("ArrowDown");
  await eventually(inspected).toEqual(["let", "keyword", "storage", "keyword"]);
});

const PASTED = `{
  "name": "Mine", // a comment
  "colors": { "editor.foreground": "#000001", "editor.background": "#ffffff" },
  "tokenColors": [
    { "scope": "keyword", "settings": { "foreground": "#000002", "fontStyle": "italic" } },
    { "name": "Imports", "scope": ["comment", "keyword.control"], "settings": { "foreground": "#000002" } },
    { "scope": "string", "settings": { "foreground": "green" } },
  ]
}`;

it("names the rule of a pasted VS Code theme, leads to its line, and reports an ignored colour", async () => {
  const { page, field, colorOf } = await open({ code: 'import a from "b";', language: "javascript" });
  const causes = () =>
    page
      .locator(".pg-causes li")
      .allInnerTexts()
      .then((texts) => texts.map((text) => text.split("\n")));
  await field("Theme JSON").fill(PASTED);
  await eventually(() => page.locator("#pg-theme-status").textContent()).toMatch(
    /One colour is ignored.*"green" on line 7/,
  );
  await field("Code").press("End");
  await field("Code").press("ArrowLeft");
  await field("Code").press("ArrowLeft");
  await eventually(causes).toEqual([["editor.foreground", "color: #000001", "line 3"]]);
  await field("Code").press("Home");
  await eventually(causes).toEqual([
    ["keyword.control", "color: #000002", "“Imports”", "line 6"],
    ["keyword", "fontStyle: italic", "line 5"],
  ]);
  await page.getByRole("button", { name: "line 6" }).click();
  await page.keyboard.insertText('"#000003"');
  await eventually(() => colorOf("import")).toBe("rgb(0, 0, 3)");
});

it("keeps pasted work through an example, another theme, a link and a reload", async () => {
  const { page, field, button, copy } = await open();
  const link = await copy("Copy link");
  await field("Code").fill("my code");
  await field("Theme JSON").fill(PASTED);
  await button("Python").click();
  await field("Code").fill("more code");
  await field("Theme").selectOption("dracula");
  await field("Theme JSON").fill("{}");
  await page.goto(link);
  await button("Theme: {}").waitFor();
  await button("Code: my code").click();
  await button("Theme: Mine").click();
  await page.reload();
  await eventually(() => page.locator(".pg-drafts button").allTextContents()).toEqual(["Code: more code", "Theme: {}"]);
  expect([await field("Code").inputValue(), await field("Theme JSON").inputValue()]).toEqual(["my code", PASTED]);
});

const TRICKY = 'return `<b>${a}\\n` && "</style>";';

it.each([
  ["Inline HTML", CONTROL_FLOW, 0],
  ["HTML and CSS", CONTROL_FLOW, 1],
  ["Classes only", CONTROL_FLOW, 1],
])("copies %s that works on an empty page", async (format, color, keywords) => {
  const { page, button, copy } = await open({ code: TRICKY, language: "javascript", lineNumbers: false });
  const shownTabSize = await page
    .getByLabel("Code", { exact: true })
    .evaluate((area) => getComputedStyle(area).tabSize);
  await button(format).click();
  await eventually(() => page.locator(".pg-listing").last().textContent()).toContain("language-javascript");
  let html = await copy(`Copy as ${format}`);
  if (format === "Classes only") html += `<style>${await copy("Copy the stylesheet")}</style>`;
  await page.goto("about:blank");
  await page.setContent(html);
  expect(await page.locator("pre").textContent()).toBe(TRICKY);
  expect(await colorIn(page, "return")).toBe(color);
  expect(await page.locator("pre").evaluate((pre) => getComputedStyle(pre).tabSize)).toBe(shownTabSize);
  expect(await page.locator(".keyword").count()).toBe(keywords);
});

it("copies a React snippet that renders the same code and theme", async () => {
  const theme = { plain: { color: "teal" }, styles: [] };
  const { page, copy } = await open({
    code: TRICKY,
    language: "jsx",
    theme: "custom",
    themeJson: JSON.stringify(theme),
  });
  await eventually(() => page.locator(".pg-listing").last().textContent()).toContain('language="jsx"');
  const { code } = await transform(await copy("Copy as React"), { loader: "jsx", jsx: "automatic", format: "cjs" });
  const module = { exports: {} as any };
  const require = createRequire(import.meta.url);
  new Function("module", "require", code)(module, (name) => (name === "tintline" ? tintline : require(name)));
  const element = module.exports.Example();
  expect(element.props).toEqual({ code: TRICKY, language: "jsx", theme, lineNumbers: true });
  expect(renderToStaticMarkup(element)).toContain("color:teal");
});

it("shares its state in a link, and says when one is damaged", async () => {
  const { page, field, copy } = await open();
  await field("Code").fill("let 名前 = '😀';");
  await field("Theme").selectOption("dracula");
  const link = await copy("Copy link");
  await page.goto("about:blank");
  await page.goto(link);
  await eventually(() => field("Code").inputValue()).toBe("let 名前 = '😀';");
  expect(await field("Theme").inputValue()).toBe("dracula");
  await page.goto(link.slice(0, -12));
  expect(await page.getByRole("alert").textContent()).toContain("damaged");
});

it.each([
  ["light", 1280],
  ["dark", 320],
])("passes axe and fits the screen: %s, %i pixels wide", async (colorScheme, width) => {
  const { page, field, button } = await open({ code: TRICKY }, { colorScheme, viewport: { width, height: 800 } });
  await field("Theme JSON").fill(PASTED);
  await field("Theme").selectOption("tintlineDark");
  await button("TSX").click();
  await field("Code").press("ArrowDown");
  await field("Theme JSON").fill("{");
  await page.locator(".pg-inspector dl").waitFor();
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
});

it("shows the code beside Shiki's, and marks the characters that differ", async () => {
  // VS Code takes `on` for a boolean.
  const { page } = await open({ code: "on: push", language: "yaml", theme: "darkPlus" });
  await page.getByText("Beside Shiki").click();
  await eventually(() => page.locator(".pg-sides pre").allTextContents()).toEqual(["on: push\n", "on: push\n"]);
  expect(await page.locator(".pg-sides mark").count()).toBe(0);
  await page.getByLabel("Theme", { exact: true }).selectOption("githubDark");
  await eventually(async () => (await page.locator(".pg-sides mark").allTextContents()).join("")).toBe("onon");
});

it("says how much of a long text it has compared with Shiki, and in which theme", async () => {
  const { page, field, button } = await open({
    code: `${`# ${"a".repeat(997)}\n`.repeat(21)}on: push`,
    language: "yaml",
  });
  const said = () => page.locator(".pg-beside").innerText();
  await page.getByText("Beside Shiki").click();
  await eventually(said).toContain("tintlineDark has no VS Code original");
  await field("Compare in").selectOption("githubDark");
  await eventually(said).toContain("Only the first 20,000 of 21,008 characters are compared. Blanks aside, 0 of");
  await button("Compare all").click();
  await eventually(said).toContain("2 of 20,965 characters differ");
  await field("Code").fill("# a");
  await field("Theme JSON").fill(PASTED);
  await eventually(() => colorIn(page.locator(".pg-sides"), "# a")).toBe("rgb(0, 0, 2)");
});
