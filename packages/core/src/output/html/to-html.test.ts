import { gzipSync } from "node:zlib";
import javascript from "@tintline/languages/javascript";
import darkPlus from "@tintline/themes/darkPlus";
import { afterEach, describe, expect, test, vi } from "vitest";
import { definePlugin } from "../../pipeline/define-plugin";
import { markLines, markWord, pickRanges, semanticCss, showWhitespace, toHtml } from "../../index";
import { layoutCss } from "../../stylesheet/layout-css";

const red = { color: "red" };
const theme = {
  plain: { color: "black" },
  keyword: red,
  number: red,
  punctuation: { color: "black" },
  shaded: { backgroundColor: "grey" },
};
const html = (code, options) => toHtml(code, { language: javascript, theme, ...options });
const firstLine = (code, options) => /<code[^>]*><span[^>]*>(.*)<\/span><\/code>/s.exec(html(code, options))[1];
const picking = (...ranges) => ({
  plugins: [pickRanges(ranges.map(([column, length, properties]) => ({ line: 1, column, length, properties })))],
});
const silenceWarnings = () => vi.spyOn(console, "warn").mockImplementation(() => {});

afterEach(() => vi.restoreAllMocks());

test("the default theme has the colours of Dark+", () => {
  const code = "let a = f(`b${1}`) // d";
  expect(html(code, { theme: undefined })).toBe(html(code, { theme: darkPlus }));
  expect(html(code, { theme: undefined })).toContain('<span style="color:#569cd6">let');
});

describe("runs", () => {
  test("merge equal styles over blanks, and leave unstyled text bare", () => {
    expect(firstLine("return 1; a")).toBe('<span style="color:red">return 1</span>; a');
  });

  test("keep blanks out of a background, and a background on its blanks", () => {
    expect(firstLine("a b c", { plugins: [markWord(/a| (?=c)/, "shaded")] })).toBe(
      '<span style="background-color:grey">a</span> b<span style="background-color:grey"> </span>c',
    );
  });

  test.each(["inline", "classes", "semantic"])("give each visible tab an element in %s", (output) => {
    expect(firstLine("\t\ta", { output, plugins: [showWhitespace()] }).match(/>\t</g)).toHaveLength(2);
  });
});

describe("ranges", () => {
  test("become one element around their tokens", () => {
    expect(firstLine("new A(1)", picking([1, 6, { href: "/a?b&c", className: "d" }]))).toBe(
      '<span style="color:red">n</span><a class="code-link d" style="color:inherit" href="/a?b&amp;c">' +
        '<span style="color:red">ew </span>A(<span style="color:red">1</span></a>)',
    );
  });

  test("that cross cut the later one", () => {
    expect(firstLine("abc", picking([0, 2, { id: "x" }], [1, 2, { title: "y" }]))).toBe(
      '<span id="x">a<span title="y">b</span></span><span title="y">c</span>',
    );
  });

  test("never nest links", () => {
    expect(firstLine("abc", { theme: null, ...picking([0, 3, { href: "x" }], [1, 1, { href: "y" }]) })).toBe(
      '<a class="code-link" href="x">a</a><a class="code-link" href="y">b</a><a class="code-link" href="x">c</a>',
    );
  });

  test("that touch stay apart, though given the same object", () => {
    const properties = { title: "t" };
    expect(firstLine("ab", picking([0, 1, properties], [1, 1, properties])).match(/<span/g)).toHaveLength(2);
  });

  test("write booleans as React does, and leave out functions", () => {
    const properties = { hidden: true, inert: false, "aria-busy": false, tabIndex: 0, onClick() {} };
    expect(firstLine("a", picking([0, 1, properties]))).toBe('<span hidden="" aria-busy="false" tabindex="0">a</span>');
  });

  test.each([
    { onclick: "f()" },
    { OnMouseOver: "f()" },
    { href: "javascript:f()" },
    { HREF: " \x01Java\nScript:f()" },
    { href: new URL("data:text/html,a") },
    { 'a="b" c': "d" },
    { "a><b": "c" },
    { STYLE: "color:red" },
    { dangerouslySetInnerHTML: { __html: "<b>" } },
  ])("leave out %j, on lines too", (properties) => {
    silenceWarnings();
    expect(firstLine("a", picking([0, 1, properties]))).toBe("<span>a</span>");
    for (const output of ["inline", "classes", "semantic"]) {
      const withLine = (given) => html("a", { output, plugins: [definePlugin({ lineProps: () => given })] });
      expect(withLine(properties)).toBe(withLine({}));
    }
  });
});

test("classes have the prefix and no style", () => {
  const options = { classPrefix: "t-", title: "a.js", lineNumbers: true, startLine: 100, plugins: [markLines(1)] };
  expect(html("let a", { ...options, output: "classes" })).toBe(
    '<figure class="t-code-root t-code-frame not-prose not-content">' +
      '<figcaption class="t-code-header t-code-title"><span class="t-code-name">a.js</span></figcaption>' +
      '<pre class="t-prism-code language-javascript t-code-pre t-code-body" tabindex="0" data-digits="3">' +
      '<code class="t-code-lines"><span class="t-token-line t-line-highlighted" data-highlighted="" data-line="100">' +
      '<span class="t-line-number" aria-hidden="true" data-number="100"></span>' +
      '<span class="t-token t-keyword t-storage">let</span> a</span></code></pre></figure>',
  );
  expect(html("let a", { ...options, theme: null })).toBe(html("let a", { ...options, output: "classes" }));
  expect(layoutCss("t-")).toContain(".t-code-pre .t-line-number{");
});

test("semantic output has short tags", () => {
  expect(
    html("let a = f('b') // c\n1", { output: "semantic", plugins: [markLines({ inserted: 2 }), markWord("a =")] }),
  ).toBe(
    '<pre language="javascript" tabindex="0"><code><span><b>let </b><mark>a <i>=</i></mark> <dfn>f</dfn><i>(</i>' +
      "<em>'b'</em><i>) </i><sup>// c</sup>\n</span><ins><var>1</var></ins></code></pre>",
  );
  expect(gzipSync(semanticCss()).length).toBeLessThan(1000);
});

test("a final line break starts no line", () => {
  expect(html("a\n\n", { lineNumbers: true }).match(/>\d+</g)).toEqual([">1<", ">2<"]);
});

test("the theme's line-number key colours the gutter", () => {
  expect(html("a", { lineNumbers: true, theme: { ...theme, "line-number": { color: "teal" } } })).toContain(
    'color:teal" aria-hidden="true">1<',
  );
});

test("finds a language by name, and warns of an unknown one", () => {
  const warn = silenceWarnings();
  expect(html("let", { language: "JS", languages: [javascript] })).toMatch(/language-js .*color:red/);
  expect(warn).not.toHaveBeenCalled();
  expect(firstLine("let", { language: "nope" })).toBe("let");
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"nope" is unknown'));
});

test.each([
  [() => html(Buffer.from("a")), "must be a string"],
  [() => toHtml("a", "js"), "must be options"],
  [() => html("a", { output: "css" }), 'not "css"'],
  [() => html("a", { startLine: 1.5 }), "startLine"],
  [() => html("a", { theme: "dracula" }), "a theme must be"],
])("names the fault in bad call %#", (call, message) => expect(call).toThrow(message));
