import { commentNotation, definePlugin, toHtml } from "@tintline/core";
import { allLanguages } from "@tintline/languages/all";
import { select, selectAll } from "hast-util-select";
import MarkdownIt from "markdown-it";
import { Marked } from "marked";
import rehypeParse from "rehype-parse";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { afterEach, describe, expect, test, vi } from "vitest";
import { markdownItTintline, markedTintline, rehypeTintline } from "../packages/languages/src/markdown-adapters";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const textOf = (node) => node && (node.value ?? node.children.map(textOf).join(""));

function render(markdown, options) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkRehype)
    .use(rehypeTintline, { output: "classes", ...options });
  return processor.runSync(processor.parse(markdown));
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe("titleFromComment", () => {
  function read(info, code, options?) {
    const tree = render(fence(info, code), { titleFromComment: true, ...options });
    return [textOf(select(".code-title", tree)), textOf(select("code", tree))];
  }

  test.each([
    ["js", "// app.js\nrun();", "app.js", "run();"],
    ["js", "// src/app/[id]/page.tsx\n\nrun();", "src/app/[id]/page.tsx", "run();"],
    ["ts", "// File name: vite.config.js\nrun();", "vite.config.js", "run();"],
    ["css", "/* main.css */\na {}", "main.css", "a {}"],
    ["html", "<!-- index.html -->\n<p>", "index.html", "<p>"],
    ["sh", "#!/bin/sh\n# install.sh\nmake", "install.sh", "#!/bin/sh\nmake"],
    ["sh", "# ~/.zshrc\nls", "~/.zshrc", "ls"],
    ["ini", "# .npmrc\na=1", ".npmrc", "a=1"],
    ["docker", "# Dockerfile\nFROM a", "Dockerfile", "FROM a"],
    ["astro", "---\n// src/pages/a.astro\n---\n<p />", "src/pages/a.astro", "<p />"],
    ["md", "---\n# post.md\ntitle: A\n---", "post.md", "---\ntitle: A\n---"],
  ])("in %s, takes the name from %j", (info, code, title, rest) => expect(read(info, code)).toEqual([title, rest]));

  test.each([
    ["js", "// console.log\nrun();"],
    ["js", "// Node.js\nrun();"],
    ["js", "// see utils.js\nrun();"],
    ["js", "// https://example.com/a.js\nrun();"],
    ["js", "// and/or\nrun();"],
    ["js", "// a.py\nrun();"],
    ["js", "a;\nb;\nc;\nd;\n// late.js"],
    ["ts", "// @filename: a.ts\nrun();"],
    ["css", "/* .button */\na {}"],
    ["md", "# README.md\ntext"],
    ["", "# note\ntext"],
    ["", "# a.b\ntext"],
  ])("in %s, leaves %j", (info, code) => expect(read(info, code)).toEqual([undefined, code]));

  test("gives way to the fence's title, and is off by default", () => {
    expect(read('js title="b.js"', "// a.js\nf();")).toEqual(["b.js", "// a.js\nf();"]);
    expect(read("js", "// a.js\nf();", { titleFromComment: undefined })).toEqual([undefined, "// a.js\nf();"]);
  });

  test("counts the comment's line in marks, as Expressive Code does, and keeps notation on its line", () => {
    const options = { titleFromComment: true, plugins: [commentNotation()] };
    const tree = render(fence("js {2}", "// a.js\none();\ntwo(); // [!code ++]"), options);
    expect(textOf(select(".line-highlighted", tree))).toContain("one");
    expect(textOf(select(".line-inserted", tree))).toContain("two");
  });

  test("works in marked and markdown-it", () => {
    const options = { titleFromComment: true };
    const [commented, titled] = [fence("js", "// a.js\nf();"), fence('js title="a.js"', "f();")];
    const marked = new Marked(markedTintline(options));
    const markdownIt = new MarkdownIt().use(markdownItTintline, options);
    expect(marked.parse(commented)).toBe(marked.parse(titled));
    expect(markdownIt.render(commented)).toBe(markdownIt.render(titled));
  });
});

test("each of react.dev's steps has a colour of its own", () => {
  const markdown = fence(
    'js [[1, 1, "age"], [2, 1, "setAge"], [3, 1, "42"], [1, 2, "age"]]',
    "[age, setAge] = f(42)\nage",
  );
  const colors = selectAll("span[style*=inset]", render(markdown, { output: "inline" })).map(
    ({ properties }) => /background-color:([^;]+)/.exec(String(properties.style))[1],
  );
  expect(colors.map((color) => colors.indexOf(color))).toEqual([0, 1, 2, 0]);
});

test("plugins get a fence's meta, and none elsewhere", () => {
  const seen = [];
  const plugins = [definePlugin({ code: (code, { meta }) => (seen.push(meta), code) })];
  render(fence('ts{1} live title="a b"', "a") + fence("ts", "a"), { plugins });
  toHtml("a", { language: "text", plugins });
  expect(seen).toEqual(['{1} live title="a b"', "", undefined]);
});

describe("warnings", () => {
  function warningsOf(work) {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    work();
    return warn.mock.calls.join("\n");
  }
  const rehighlight = (html) => rehypeTintline()(unified().use(rehypeParse, { fragment: true }).parse(html));

  test("tell a production build that Astro has coloured the blocks", () => {
    vi.stubEnv("NODE_ENV", "production");
    const html = '<pre class="astro-code"><code><span class="line">a</span></code></pre>';
    expect(warningsOf(() => rehighlight(html))).toContain("Set `markdown.syntaxHighlight` to false");
  });

  test("say nothing of our own blocks, or of links in code", () => {
    const html = toHtml("a", { language: "text" }) + '<pre><code><a href="/">a</a></code></pre>';
    expect(warningsOf(() => rehighlight(html))).toBe("");
  });

  test("advise allLanguages only to those who have not passed it", () => {
    expect(warningsOf(() => render(fence("nonesuch", "a"), {}))).toContain("pass `allLanguages`");
    vi.restoreAllMocks();
    const markdownIt = new MarkdownIt().use(markdownItTintline, { languages: allLanguages });
    const warnings = warningsOf(() => markdownIt.render(fence("nonesuch", "a") + fence("cobol", "a")));
    expect(warnings).toMatch(/"nonesuch" is unknown.*spelling.*\n.*"cobol" is not loaded yet/);
    expect(warnings).not.toContain("`allLanguages`");
  });
});
