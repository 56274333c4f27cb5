// @vitest-environment jsdom
import { evaluate } from "@mdx-js/mdx";
import { createRegistry, definePlugin, toHtml } from "@tintline/core";
import python from "@tintline/languages/python";
import { CodeBlock, CodeTabs, themes } from "@tintline/react";
import { createPre, Pre } from "@tintline/react/pre";
import { act, cleanup, render, waitFor } from "@testing-library/react";
import { renderToStaticMarkup } from "react-dom/server";
import ReactMarkdown from "react-markdown";
import * as runtime from "react/jsx-runtime";
import rehypeRaw from "rehype-raw";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { remarkFenceMeta } from "../packages/languages/src/markdown-adapters";
import { ownGrammars } from "../packages/languages/src/own";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;
const page = (text, pre = Pre, props = {}) => (
  <ReactMarkdown components={{ pre, code: pre.Code }} {...props}>
    {text}
  </ReactMarkdown>
);
const block = (props) => renderToStaticMarkup(<CodeBlock copyButton {...props} />);
const linesIn = (container) => [...container.querySelectorAll(".token-line")];

let complaints;
beforeEach(() => {
  complaints = [];
  for (const level of ["warn", "error"] as const)
    vi.spyOn(console, level).mockImplementation((text) => void complaints.push(text));
});
afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  expect(complaints).toEqual([]);
});

async function inMdx(text, pre = Pre) {
  const { default: Content } = await evaluate(text, { ...runtime, remarkPlugins: [remarkFenceMeta] });
  return renderToStaticMarkup(<Content components={{ pre, code: pre.Code }} />);
}

const inReactMarkdown = async (text, pre = Pre) => renderToStaticMarkup(page(text, pre));

describe.each([inReactMarkdown, inMdx])("%o", (convert) => {
  test("gives the CodeBlock that the fence describes", async () => {
    const html = await convert(fence('js{2} title="a.js" showLineNumbers{5} collapse={1}', "a\nb\nc // [!code ++]"));
    const marks = { highlighted: 2, inserted: 3 };
    expect(html).toBe(
      block({ code: "a\nb\nc", language: "js", title: "a.js", lineNumbers: true, startLine: 5, collapse: 1, marks }),
    );
  });

  test("marks words", async () => {
    expect(await convert(fence("js /bc/", "abcd"), createPre({ theme: null }))).toContain('marked">bc<');
  });

  test.each([
    ["diff-js", " let a\n-b\n+c"],
    ["ansi", "\x1b[1;31ma"],
    ["js", "a\n\n"],
  ])("reads %s as CodeBlock does", async (language, code) => {
    expect(await convert(fence(language, code))).toBe(block({ code: `${code}\n`, language }));
  });

  test.each(["math", "mermaid"])("leaves %s alone", async (name) => {
    expect(await convert(fence(name, "a"))).toBe(`<pre><code class="language-${name}">a\n</code></pre>`);
  });

  test("highlights inline code only if it names a language", async () => {
    const inline = renderToStaticMarkup(<CodeBlock inline code="let a" language="js" />);
    expect(await convert("`let a{:js}` `let a`")).toBe(`<p>${inline} <code>let a</code></p>`);
  });

  test("takes options, which a fence overrides", async () => {
    const options = { theme: themes.dracula, lineNumbers: true, className: "wide", copyButton: false };
    const mine = { ...python, name: "mine", aliases: [] };
    const Own = createPre({ ...options, languages: [mine], defaultLanguage: "mine", commentNotation: false });
    const code = "def a # [!code ++]";
    expect(await convert(fence("", code), Own)).toBe(block({ ...options, code, language: mine }));
    expect(await convert(fence("py:no-line-numbers", code), Own)).toBe(
      block({ ...options, lineNumbers: false, code, language: "py" }),
    );
  });
});

test("knows every own language, also within Markdown", async () => {
  for (const language of ownGrammars) {
    expect(await inReactMarkdown(fence(language.name, "if a = 'b' # 1"))).toBe(
      block({ code: "if a = 'b' # 1", language }),
    );
  }
  const Own = createPre({ theme: null, languages: [] });
  expect(await inReactMarkdown(fence("md", "~~~ruby\ndef a\n~~~"), Own)).toMatch(/keyword[^>]*>def/);
});

test("keeps a pre that holds no plain code, and the attributes of one that does", () => {
  const raw = (html) => renderToStaticMarkup(page(html, Pre, { rehypePlugins: [rehypeRaw] }));
  for (const html of ["<pre>a</pre>", "<pre><b>a</b></pre>", "<pre><code><b>a</b></code></pre>", "<pre></pre>"]) {
    expect(raw(html)).toBe(html);
  }
  expect(raw('<pre id="a" class="b"><code class="language-js c" data-d="e">f</code></pre>')).toMatch(
    /^<figure class="[^"]* b c"[^>]* data-d="e" id="a">/,
  );
});

test("reads the class lang-js and Nextra's data-filename", () => {
  const html = `<pre data-filename='a "b".js'><code class="lang-js">let a</code></pre>`;
  const { container } = render(page(html, createPre({ theme: null }), { rehypePlugins: [rehypeRaw] }));
  expect(container.querySelector("figcaption").textContent).toBe('a "b".js');
  expect(container.querySelector(".keyword").textContent).toBe("let");
});

test("shows a language that has yet to load as plain text, and one that fails too", async () => {
  const languages = createRegistry([
    { name: "slow", load: async () => python },
    { name: "gone", load: () => Promise.reject(new Error("offline")) },
  ]);
  const { container } = render(
    page(`${fence("slow", "def a")}\n${fence("gone", "def b")}`, createPre({ languages, theme: null })),
  );
  expect(linesIn(container).map((line) => line.innerHTML)).toEqual(["def a", "def b"]);
  await waitFor(() => expect(container.querySelectorAll(".keyword")).toHaveLength(1), { timeout: 2 ** 30 });
  expect(complaints.splice(0)).toEqual([expect.stringContaining('"gone"')]);
});

test("refuses the name of a theme", () => {
  expect(() => createPre({ theme: "dracula" as any })).toThrow('"tintline/themes/dracula"');
});

describe("while it streams", () => {
  test.each([
    [
      '```python title="a.py" {2} /a/',
      'def a():\n    """b\n\n    c"""\n    # highlight-next-line\n    return 1',
      "```",
    ],
    ["~~~~js", "a = `\nb\n`\nc", "~~~~"],
    ["```diff-js", "  f(\n-   /* a\n+   b\n  )", "```"],
    ["```ansi", "\x1b[31ma\nb\x1b[0m\nc", "```"],
    ["- ```sh", "  ls\n  pwd", "  ```"],
  ])("finished lines of %s stay as they are, and the closer never shows", (opener, code, closer) => {
    const text = `${opener}\n${code}\n${closer}\n\nDone.`;
    const final = linesIn(render(page(text)).container).map((line) => line.outerHTML);
    const { container, rerender } = render(page(""));
    let before = [];
    for (let end = 1; end <= text.length; end++) {
      rerender(page(text.slice(0, end)));
      const lines = linesIn(container);
      const finished = lines.slice(0, -1);
      expect(finished.map((line) => line.outerHTML)).toEqual(final.slice(0, finished.length));
      expect(before.every((line, at) => line === lines[at])).toBe(true);
      if (end >= opener.length + code.length + 1) expect(lines.map((line) => line.outerHTML)).toEqual(final);
      before = finished;
    }
  });

  test("finished lines do not render again", () => {
    let reads = 0;
    // Whatever draws a line must spell this attribute.
    const probe = new (class {
      toString = () => `${reads++}`;
    })();
    const Own = createPre({
      plugins: [definePlugin({ lineProps: (_tokens, line) => (line === 1 ? { href: probe } : undefined) })],
    });
    const { rerender } = render(page("```js {1} /a/\na // [!code ++]\nb", Own));
    const first = reads;
    rerender(page("```js {1} /a/\na // [!code ++]\nb\nc", Own));
    expect([first > 0, reads]).toEqual([true, first]);
  });

  test("a last line like a fence shows at once, or after a pause if it has just arrived", () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const codeIn = ({ container }) => container.querySelector("pre").textContent;
    expect(codeIn(render(page("> ```rst\n> Hi\n> ~~\n\nafter")))).toBe("Hi\n~~");
    expect(codeIn(render(page("```rst\nTitle\n~~~~~")))).toBe("Title\n~~~~~");
    const streamed = render(page("```rst\nTitle"));
    streamed.rerender(page("```rst\nTitle\n~~~~~"));
    expect(codeIn(streamed)).toBe("Title");
    act(() => vi.runAllTimers());
    expect(codeIn(streamed)).toBe("Title\n~~~~~");
  });

  test("with no positions, as in Streamdown, a line that may be the closer waits, but is never lost", () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const bare = (code) => (
      <Pre>
        <code>{`${code}\n`}</code>
      </Pre>
    );
    const { container, rerender } = render(bare("a\n`"));
    const shown = (code) => {
      rerender(bare(code));
      return container.querySelector("pre").textContent;
    };
    expect(["a\n`", "a = `\n`", "b\n``"].map(shown)).toEqual(["a\n`", "a = `\n`", "b"]);
    act(() => vi.runAllTimers());
    expect(shown("b\n``")).toBe("b\n``");
  });

  test.each([
    ["use-debounced.ts", "use-debounced.tsTypeScript"],
    ["diff-tsx", "TSX"],
    ['bash title="Set it up"', "Set it upBash"],
  ])("the title bar of %s shows no half of a name, with positions or without", (info, bar) => {
    const Own = createPre({ languageLabel: true, copyButton: false });
    const Bare = Object.assign(({ node, ...props }) => <Own {...props} />, {
      Code: ({ node, ...props }) => <code {...props} />,
    });
    const text = `\`\`\`${info}\n `;
    for (const pre of [Own, Bare]) {
      const { container, rerender } = render(page(""));
      const shown = new Set();
      for (let end = 3; end <= text.length; end++) {
        rerender(page(text.slice(0, end), pre, { remarkPlugins: [remarkFenceMeta] }));
        shown.add(container.textContent.trim());
      }
      expect([...shown]).toEqual(["", bar]);
    }
  });

  test("an empty block gets its title: at once if it is closed or served, and else after a wait", () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    expect(render(page("```empty.js\n```")).container.textContent).toContain("empty.js");
    const bare = (
      <Pre>
        <code className="language-empty.js" />
      </Pre>
    );
    expect(renderToStaticMarkup(bare)).toContain(">empty.js<");
    const { container } = render(bare);
    act(() => vi.runAllTimers());
    expect(container.textContent).toContain("empty.js");
  });

  test("a closed block keeps a last line of backticks", () => {
    expect(render(page(fence("js", "a = `\n`"))).container.querySelector("pre").textContent).toBe("a = `\n`");
  });
});

test.each([
  ["diff-js", "+let a", "line-inserted"],
  ["diff js", "-let a", "line-deleted"],
  ["ansi", "\x1b[32mlet a", "ansi-green"],
])("the language %s needs no plugin in any block", (language, code, type) => {
  const tabs = <CodeTabs theme={null} tabs={[{ title: "a", code, language }]} />;
  const own = toHtml(code, { language, languages: ownGrammars, theme: null });
  for (const html of [block({ code, language, theme: null }), renderToStaticMarkup(tabs), own]) {
    expect(html).toContain(type);
    expect(html.includes("keyword")).toBe(language !== "ansi");
  }
});
