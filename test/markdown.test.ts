import { createRegistry, markLines, notation, toHtml } from "@tintline/core";

import typescript from "@tintline/languages/typescript";
import MarkdownIt from "markdown-it";
import { Marked } from "marked";
import { parseFragment, serialize } from "parse5";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import ReactMarkdown from "react-markdown";
import rehypeParse from "rehype-parse";
import rehypeRaw from "rehype-raw";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { afterEach, describe, expect, test, vi } from "vitest";
import { markdownItTintline, markedTintline, rehypeTintline } from "../packages/languages/src/markdown-adapters";

const languages = [typescript];
const CODE = "let a = '<b>' && 1;\n\nf(a);";
const fence = (info, code = CODE) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
/** Without the class that only rehype's `code` element has had all along. */
const normalized = (html) =>
  serialize(parseFragment(String(html).trim())).replace(/(?<=<code[^>]*) class="language-(?!mermaid)[^"]*"/g, "");
const expected = (options, code = CODE) => normalized(toHtml(code, { language: "ts", languages, ...options }));

const remark = () => unified().use(remarkParse).use(remarkRehype);
const rehype = (options) => remark().use(rehypeTintline, options).use(rehypeStringify);

afterEach(() => vi.restoreAllMocks());

describe.each([
  ["rehype", (text, options) => rehype(options).processSync(text)],
  ["marked", (text, options) => new Marked(markedTintline(options)).parse(text)],
  ["markdown-it", (text, options) => new MarkdownIt().use(markdownItTintline, options).render(text)],
])("%s", (_name, convert) => {
  const render = (text, options) => normalized(convert(text, { languages, ...options }));

  test.each(["inline", "classes", "semantic"])("reads the meta, and gives what toHtml gives as %s", (output) => {
    expect(render(fence('ts {1,3} title="<a>.ts" showLineNumbers'), { output })).toBe(
      expected({ output, title: "<a>.ts", lineNumbers: true, plugins: [markLines("1,3")] }),
    );
  });

  test("reads meta that touches the language", () => {
    expect(render(fence("ts{2}"))).toBe(expected({ plugins: [markLines(2)] }));
  });

  test("lets a fence override the options, and runs their plugins", () => {
    const plugins = [notation()];
    expect(render(fence("ts showLineNumbers=false", "+a"), { lineNumbers: true, plugins })).toBe(
      expected({ plugins }, "+a"),
    );
  });

  test("gives bare fences and indented code the default language, without a warning", () => {
    const warn = vi.spyOn(console, "warn");
    expect(render(fence(""))).toBe(expected({ language: "text" }));
    expect(render("    let a\n", { defaultLanguage: "ts" })).toBe(expected({}, "let a"));
    expect(warn).not.toHaveBeenCalled();
  });

  test("finds nested blocks, and leaves inline code and diagrams alone", () => {
    expect(render("> - ```ts\n>   let a\n>   ```")).toContain(expected({}, "let a"));
    expect(render("`a`")).toBe("<p><code>a</code></p>");
    expect(render(fence("mermaid", "a"))).toBe('<pre><code class="language-mermaid">a\n</code></pre>');
  });

  test("needs no options", () => {
    expect(normalized(convert(fence("")))).toBe(expected({ language: "text" }));
  });
});

describe.each([
  ["rehype", (text, options) => rehype(options).process(text)],
  ["marked", (text, options) => new Marked({ async: true }, markedTintline(options)).parse(text)],
])("%s, asynchronously", (_name, convert) => {
  const mine = { ...typescript, name: "mine", aliases: [] };
  const lazy = (load) => ({ languages: createRegistry([{ name: "mine", load }]) });

  test("loads the language", async () => {
    expect(
      normalized(
        await convert(
          fence("mine"),
          lazy(async () => mine),
        ),
      ),
    ).toBe(expected({ language: mine }));
  });

  test("reports a failed load, and keeps the text", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const html = await convert(
      fence("mine"),
      lazy(() => Promise.reject(new Error(`offline for ${_name}`))),
    );
    expect(normalized(html)).toBe(expected({ language: "mine" }));
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("offline"));
  });
});

describe("rehype", () => {
  const fromHtml = (html) =>
    String(
      unified()
        .use(rehypeParse, { fragment: true })
        .use(rehypeTintline, { languages })
        .use(rehypeStringify)
        .processSync(html),
    );

  test("keeps the properties of the pre, and does not highlight twice", () => {
    const once = fromHtml('<pre id="a" class="b">\n<code class="language-ts">let a</code></pre>');
    expect(once).toMatch(/^<pre class="prism-code language-ts b"[^>]* id="a">.*color:#569cd6/);
    expect(fromHtml(once)).toBe(once);
  });

  test("reads meta from a metastring attribute", () => {
    expect(normalized(fromHtml('<pre><code class="language-ts" metastring="{1}">a</code></pre>'))).toBe(
      expected({ plugins: [markLines(1)] }, "a"),
    );
  });

  test("survives rehype-raw after it", () => {
    const html = remark()
      .use(rehypeTintline, { languages })
      .use(rehypeRaw)
      .use(rehypeStringify)
      .processSync(fence("ts {1}"));
    expect(normalized(html)).toBe(expected({ plugins: [markLines(1)] }));
  });

  test("works in react-markdown", () => {
    const error = vi.spyOn(console, "error");
    const props = { rehypePlugins: [[rehypeTintline, { languages }]] };
    const html = renderToStaticMarkup(createElement(ReactMarkdown, props, fence("ts {1} showLineNumbers")));
    expect(normalized(html)).toBe(expected({ lineNumbers: true, plugins: [markLines(1)] }));
    expect(error).not.toHaveBeenCalled();
  });
});

test("the common languages are known behind the caller's", () => {
  const html = (options) => String(rehype(options).processSync(fence("go", "func f()")));
  expect(html(undefined)).toContain(">func");
  expect(html({ languages })).toBe(html(undefined));
  expect(html({ languages: [{ name: "go", states: { root: [] } }] })).toContain(">func f()<");
});
