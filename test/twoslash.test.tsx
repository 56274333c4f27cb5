import { commentNotation, toHtml } from "@tintline/core";
import { createPre } from "@tintline/react/pre";
import { select, selectAll } from "hast-util-select";
import { Marked } from "marked";
import { renderToStaticMarkup } from "react-dom/server";
import Markdown from "react-markdown";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import { describe, expect, test, vi } from "vitest";
import { markedTintline, rehypeTintline } from "../packages/languages/src/markdown-adapters";
import { twoslash } from "../packages/tools/src/twoslash";

/** Without the DOM's and Node's types, the compiler starts several times as fast. */
const COMPILER = { cache: new Map(), compilerOptions: { lib: ["lib.es5.d.ts"], types: [] } };
const plugin = twoslash(COMPILER);

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;
const parse = (html) => unified().use(rehypeParse, { fragment: true }).parse(html);
const textOf = (node) => node.value ?? node.children.map(textOf).join("");
const textsOf = (selector, tree) => selectAll(selector, tree).map(textOf);
const isAdded = ({ tagName, properties }) => tagName === "style" || ["tooltip", "note"].includes(properties?.role);
const codeOf = (node) => (isAdded(node) ? "" : (node.value ?? node.children.map(codeOf).join("")));

const options = { theme: null, plugins: [commentNotation(), plugin] };
const viaMarked = (text, more?) => parse(new Marked(markedTintline({ ...options, ...more })).parse(text));
const viaReact = (text, props) => parse(renderToStaticMarkup(<Markdown {...props}>{text}</Markdown>));

const SAMPLE = `// @errors: 2322
/** How many \`<b>\` there are. */
let count = 1;
// ---cut---
const text = count.toFixed(); // [!code ++]
//    ^?
count = "<i>";
text.toUpperCase();
//      ^|`;

describe.each([
  ["Pre", (text) => viaReact(text, { components: { pre: createPre({ theme: null, plugins: [plugin] }) } })],
  ["rehype", (text) => viaReact(text, { rehypePlugins: [[rehypeTintline, options]] })],
  ["marked", viaMarked],
])("through %s", (_, show) => {
  test("shows the code after the cut, with its marks on their lines", () => {
    const tree = show(fence("ts twoslash {3}", SAMPLE));
    expect(codeOf(select("code", tree))).toBe('const text = count.toFixed();\ncount = "<i>";\ntext.toUpperCase();');
    expect(selectAll(".line-inserted, .line-highlighted", tree).map(codeOf)).toEqual([
      "const text = count.toFixed();\n",
      "text.toUpperCase();",
    ]);
  });

  test("shows hovers, a query, an error and completions", () => {
    const tree = show(fence("ts twoslash", SAMPLE));
    const [, count, method] = selectAll(".code-popup", tree);
    expect(textOf(count)).toBe("let count: numberHow many <b> there are.");
    expect(textsOf(".keyword", count)).toContain("let");
    expect(textsOf(".code-signature .function", method)).toEqual(["toFixed"]);
    expect(textsOf(".code-message", tree)).toEqual([
      "const text: string",
      "Type 'string' is not assignable to type 'number'.",
      "toUpperCase",
    ]);
    expect(textsOf(".marked-error", tree)).toEqual(["count"]);
  });

  test("leaves a fence that does not ask", () => {
    for (const info of ["ts", 'ts title="twoslash"', "ts twoslash=false"]) {
      expect(textOf(select("code", show(fence(info, "a;\n// ^?"))))).toBe("a;\n// ^?");
    }
  });
});

test("marks keep to their lines beside a plugin from another copy of core, as in CommonJS", async () => {
  vi.resetModules();
  const plugins = [(await import("@tintline/core")).commentNotation(), plugin];
  const tree = viaMarked(fence("ts twoslash", SAMPLE), { plugins });
  expect(selectAll(".line-inserted", tree).map(codeOf)).toEqual(["const text = count.toFixed();\n"]);
});

test("the copy button copies the shown code alone", () => {
  const button = select("button", viaMarked(fence("ts twoslash", "let a = 1;\n//  ^?"), { copyButton: true }));
  expect(JSON.parse(button.properties.dataCopyJson as string)).toBe("let a = 1;");
});

test("the keyboard stops once for each popup", () => {
  const hovers = selectAll(".code-hover", viaMarked(fence("js twoslash", "let a = 1, b = a + a;")));
  expect(hovers.map(({ properties }) => properties.tabIndex)).toEqual([0, 0, -1, -1]);
});

test("marks text, shows tags, and underlines an error over several lines", () => {
  const code = "// @errors: 2345\n// @log: Hello\nlet abc = 1;\n//  ^^^\nisNaN({\n  a: 1,\n});";
  const tree = viaMarked(fence("ts twoslash", code));
  expect([textsOf(".marked", tree), textsOf("[data-kind=log]", tree)]).toEqual([["abc"], ["Hello"]]);
  expect(textsOf(".marked-error", tree).join("")).toBe("{a: 1,}");
  expect(selectAll(".token-line:has([data-kind=error])", tree).map(codeOf)).toEqual(["});"]);
});

test("an error that was not announced fails, and names the code", () => {
  expect(() => viaMarked(fence("ts twoslash", "nothing();"))).toThrow(/Cannot find name 'nothing'[^]*nothing\(\);/);
});

test("a block has one style element, unless told otherwise or it is no fence", () => {
  const text = fence("ts twoslash", "let a = 1;\nlet b = 2;");
  const [style, ...others] = selectAll("style", viaMarked(text));
  expect([/[&<>"']/.test(textOf(style)), others]).toEqual([false, []]);
  expect(select("style", viaMarked(text, { plugins: [twoslash({ ...COMPILER, stylesheet: false })] }))).toBeUndefined();
  expect(toHtml("let a", { language: "text", plugins: [plugin] })).not.toContain("<style");
});
