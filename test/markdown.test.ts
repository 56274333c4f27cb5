import { createRegistry, markLines, notation, toHtml } from "@tintline/core";
import { commonLanguages } from "@tintline/languages";
import { allLanguages, loadAllLanguages } from "@tintline/languages/all";
import typescript from "@tintline/languages/typescript";
import MarkdownIt from "markdown-it";
import markdownItAttrs from "markdown-it-attrs";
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
import {
  markdownItTintline,
  markedTintline,
  rehypeTintline,
  remarkFenceMeta,
} from "../packages/languages/src/markdown-adapters";
import { ownGrammars } from "../packages/languages/src/own";

const languages = [typescript];
const CODE = "let a = '<b>' && 1;\n\nf(a);";
const fence = (info, code = CODE) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
/** Without the class that only rehype's `code` element has had all along. */
const normalized = (html) =>
  serialize(parseFragment(String(html).trim())).replace(
    /(?<=<code[^>]*)(?: class="language-(?!mermaid)[^"]*"|(?<=code-lines) language-[^"]*)/g,
    "",
  );
const expected = (options, code = CODE) => normalized(toHtml(code, { language: "ts", languages, ...options }));

const remark = () => unified().use(remarkParse).use(remarkRehype);
const rehype = (options) => remark().use(rehypeTintline, options).use(rehypeStringify);

let loaded;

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

  test("knows every own language at once, also in the fences of Markdown", () => {
    const warn = vi.spyOn(console, "warn");
    for (const grammar of ownGrammars.filter(({ name }) => !["markdown", "mdx"].includes(name))) {
      expect(render(fence(grammar.name)), grammar.name).toBe(expected({ language: grammar }));
    }
    const inner = "~~~ruby\ndef a\n~~~";
    for (const name of ["md", "mdx"])
      expect(render(fence(name, inner), { output: "classes" })).toMatch(/keyword[^>]*>def/);
    expect(warn).not.toHaveBeenCalled();
  });

  test("has no need to wait for an own language that a registry would fetch", () => {
    expect(render(fence("toml"), { languages: allLanguages })).toBe(render(fence("toml")));
  });

  test("takes a console for a session", () => {
    expect(render(fence("console", "$ ls\nit's here"), { output: "classes" })).toMatch(/output[^>]*>it's here/);
  });

  test("colours Prism's languages from a registry that has them all loaded", async () => {
    loaded ??= loadAllLanguages();
    const options = { languages: await loaded, output: "classes" };
    expect(render(fence("haskell", "import A"), options)).toMatch(/keyword[^>]*>import/);
    expect(render(fence("md", "~~~haskell\nimport A\n~~~"), options)).toMatch(/keyword[^>]*>import/);
    expect(allLanguages.get("haskell")).toBeUndefined();
  }, 120_000);

  test.each(["diff-ts", "diff ts", 'diff lang="ts"'])("reads %s as a diff in a language", (info) => {
    const code = " let a;\n-f(1);\n+f(2);";
    expect(render(fence(info, code))).toBe(render(fence("ts del={2} ins={3}", "let a;\nf(1);\nf(2);")));
    expect(render(fence(info, code))).toBe(expected({ language: "diff-ts" }, code));
  });

  test("colours terminal output", () => {
    expect(render(fence("ansi", "\x1b[31ma"), { output: "classes" })).toContain('ansi-red">a<');
  });

  test("passes on frames, folds, notes and the copy button", () => {
    const info = 'ts collapse={1-2} note={"Why":3} frame="terminal" languageLabel caption="A" wrap';
    const settings = {
      collapse: "1-2",
      notes: { 3: "Why" },
      terminalFrame: true,
      languageLabel: true,
      caption: "A",
      wrap: true,
    };
    expect(render(fence(info), { copyButton: true })).toBe(expected({ ...settings, copyButton: true }));
    expect(render(fence("ts { .no-copy }"), { copyButton: true })).toBe(expected({}));
  });

  test("keeps a blank last line", () => {
    expect(render(fence("ts", "a\n")).match(/token-line/g)).toHaveLength(2);
    expect(render(fence("ts", "a")).match(/token-line/g)).toHaveLength(1);
  });

  test("reads the character references of a title once", () => {
    expect(render(fence('ts title="a &amp; b &#x3C; &amp;lt; & c"'))).toBe(expected({ title: "a & b < &lt; & c" }));
  });

  test("highlights inline code that names its language", () => {
    expect(render("`let <a>{:ts}`", { output: "classes" })).toMatch(
      /^<p><code class="[^"]*language-ts[^"]*code-inline not-prose"><span class="token keyword[^"]*">let<.*&gt;<\/span><\/code><\/p>$/,
    );
    for (const code of ["{:ts}", "a{:ok}", "n = {:ts}"])
      expect(render(`\`${code}\``)).toBe(`<p><code>${code}</code></p>`);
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
    expect(once).toMatch(/^<pre class="prism-code language-ts [^"]* b"[^>]* id="a">.*color:#569cd6/);
    expect(fromHtml(once)).toBe(once);
  });

  test.each(["", ' metastring="a.ts"'])("keeps the properties of the code element%s", (meta) => {
    const html = fromHtml(`<pre><code class="language-ts b" id="c" data-d="e" style="top:0"${meta}>a</code></pre>`);
    expect(html).toMatch(/<code class="code-lines language-ts b" style="[^"]+;top:0" id="c" data-d="e">/);
  });

  test("keeps the meta and the position for later plugins", () => {
    const processor = remark().use(rehypeTintline);
    const [code] = processor.runSync(processor.parse(fence("ts {1} live"))).children[0].children;
    expect([code.tagName, structuredClone(code.data), code.position.end.line]).toEqual([
      "code",
      { meta: "{1} live" },
      5,
    ]);
  });

  test("gets the meta past rehype-raw with remarkFenceMeta", () => {
    const processor = unified().use(remarkParse).use(remarkFenceMeta).use(remarkRehype).use(rehypeRaw);
    const html = processor.use(rehypeTintline).use(rehypeStringify).processSync(fence("ts {1}"));
    expect(normalized(html)).toBe(expected({ plugins: [markLines(1)] }));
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

describe("markdown-it", () => {
  test("gives a token's attributes to the element that its own rules would", () => {
    const markdownIt = new MarkdownIt().use(markdownItTintline);
    markdownIt.core.ruler.push("source-lines", ({ tokens }) => {
      for (const token of tokens) {
        token.attrSet("data-line", token.map[0]);
        token.attrJoin("class", 'a"<b>');
      }
    });
    const html = markdownIt.render(`${fence("ts a.ts")}\n    indented`);
    expect(html).toMatch(/<code class="code-lines a&quot;&lt;b&gt;"[^>]* data-line="0">/);
    expect(html).toMatch(/<pre class="prism-code language-text [^"]* a&quot;&lt;b&gt;"[^>]* data-line="6">/);
  });

  test.each([
    [markdownItAttrs, markdownItTintline],
    [markdownItTintline, markdownItAttrs],
  ])("works beside markdown-it-attrs, which takes the braces of a fence (%#)", (first, second) => {
    const render = (text) => normalized(new MarkdownIt().use(first).use(second).render(text));
    expect(render(fence("ts {1,3}"))).toBe(expected({ plugins: [markLines("1,3")] }));
    const html = render(fence('{.ts #a hl_lines="2" style="top:0"}'));
    expect(html).toMatch(/language-ts.*<code [^>]*style="[^"]*;top:0"[^]*line-highlighted/);
    expect(html).toMatch(/<code(?=[^>]* class="code-lines ts")(?=[^>]* id="a")/);
    expect(render("`a{:ts}`{#b}")).toMatch(/<code [^>]*code-inline[^>]* id="b">/);
  });
});

describe("marked", () => {
  const withEscaped = (text) => {
    const escape = { walkTokens: (token) => void Object.assign(token, { text, escaped: true }) };
    return normalized(new Marked(markedTintline(), escape).parse(fence("ts")));
  };

  test("does not escape code a second time", () => {
    expect(withEscaped("a &amp;&amp; &#39;&lt;b&gt;&#39;")).toBe(expected({}, "a && '<b>'"));
  });

  test("leaves code that another extension has marked up", () => {
    expect(withEscaped("<b>a</b>")).toBe("<pre><code><b>a</b>\n</code></pre>");
  });
});

test("what is registered among the common languages wins over an own one", () => {
  commonLanguages.register({ name: "lua", states: { root: [] } });
  expect(String(rehype(undefined).processSync(fence("lua", "local a")))).toContain(">local a<");
});

test("the common languages are known behind the caller's", () => {
  const html = (options) => String(rehype(options).processSync(fence("go", "func f()")));
  expect(html(undefined)).toContain(">func");
  expect(html({ languages })).toBe(html(undefined));
  expect(html({ languages: [{ name: "go", states: { root: [] } }] })).toContain(">func f()<");
});
