// @vitest-environment jsdom
import { createRequire } from "node:module";
import { cleanup, render } from "@testing-library/react";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as ours from "../../entries/react-syntax-highlighter";

const require = createRequire(import.meta.url);
const { oneDark, vscDarkPlus } = require("react-syntax-highlighter/dist/cjs/styles/prism");
const { docco } = require("react-syntax-highlighter/dist/cjs/styles/hljs");
const original = await import("react-syntax-highlighter");

afterEach(cleanup);

const CODE = '{\n  "a": [1, true],\n\n  "b": "<c>"\n}';

function draw(Component, props = {}) {
  const holder = document.createElement("div");
  holder.innerHTML = renderToStaticMarkup(h(Component, { language: "json", children: CODE, ...props }));
  return holder.firstElementChild as HTMLElement;
}

/** All but the tokens. */
const outlineOf = (root: Element) =>
  [root, ...root.querySelectorAll(":scope > *, code, .react-syntax-highlighter-line-number, [data-line]")].map(
    (each) => [
      each.tagName,
      each.id,
      each.className,
      each.textContent,
      (each.getAttribute("style") ?? "").split(/; ?/).sort(),
    ],
  );

const coloursOf = (node: Node) =>
  node instanceof Text
    ? Array.from(
        node.data.replace(/\s/g, ""),
        (character) => character + (node.parentElement.closest("span")?.style.color ?? ""),
      )
    : [...node.childNodes].flatMap(coloursOf);

const PROPS = {
  "no options": {},
  "the default style": { style: undefined },
  "no language": { language: undefined, children: "just words" },
  "no code": { children: "", showLineNumbers: true },
  "a style that is no object": { style: "dark", useInlineStyles: true },
  "the prop code": { code: "1" },
  "tags and styles": { PreTag: "div", CodeTag: "samp", id: "x", className: "y", customStyle: { padding: 0 } },
  codeTagProps: { codeTagProps: { id: "y", style: { fontSize: 12 } }, wrapLongLines: true },
  "numbers in the lines": { showLineNumbers: true, startingLineNumber: 98, lineNumberStyle: (n) => ({ order: n }) },
  "numbers and a final line break": { showLineNumbers: true, children: `${CODE}\n` },
  "numbers in a column": { showLineNumbers: true, showInlineLineNumbers: false, children: `${CODE}\n` },
  "a styled column": {
    showLineNumbers: true,
    showInlineLineNumbers: false,
    lineNumberContainerStyle: { float: "right" },
    lineNumberStyle: { color: "red" },
  },
  lineProps: {
    showLineNumbers: true,
    wrapLines: true,
    lineProps: (n) => ({ "data-line": n, className: "one two", style: { display: "block" } }),
  },
  "lineProps without wrapLines": { lineProps: { "data-line": 1 } },
  classes: { useInlineStyles: false, className: "mine", showLineNumbers: true },
};

describe.each([
  ["Prism", oneDark],
  ["default", docco],
])("%s", (name, style) => {
  const Original = original[name].default ?? original[name];

  test.each(Object.entries(PROPS))("has the original's markup with %s", (_, props) => {
    expect(outlineOf(draw(ours[name], { style, ...props }))).toEqual(outlineOf(draw(Original, { style, ...props })));
  });

  test("has the original's colours", () => {
    expect(coloursOf(draw(ours[name], { style }))).toEqual(coloursOf(draw(Original, { style })));
  });

  test("lists the original's languages", () => {
    expect(ours[name].supportedLanguages).toEqual(Original.supportedLanguages);
  });

  test("has the original's default style", () => {
    const [own, path] = name === "Prism" ? ["prism", "prism/prism"] : ["hljs", "hljs/default-style"];
    const published = require(`react-syntax-highlighter/dist/cjs/styles/${path}`).default;
    expect(require(`./builds/${own}-style.json`)).toEqual(published);
  });
});

test("without inline styles, tokens have the classes that Prism's and highlight.js's stylesheets expect", () => {
  const classesIn = (Component) => {
    const root = draw(Component, { language: "js", useInlineStyles: false, children: "function f() { return true }" });
    return ["f", "return", "true"].map(
      (word) => [...root.querySelectorAll("span")].find((span) => span.textContent === word).className,
    );
  };
  expect(classesIn(ours.Prism)).toEqual(["token function", "token keyword control-flow", "token boolean"]);
  expect(classesIn(ours.default)).toEqual(["hljs-function hljs-title", "hljs-keyword", "hljs-literal"]);
});

test("a chained key beats a single one", () => {
  const root = draw(ours.Prism, { language: "js", style: vscDarkPlus, children: "if" });
  expect(root.querySelector("span").style.color).toBe("rgb(197, 134, 192)");
});

describe("a renderer", () => {
  test("gets a row for each line, which it may change", () => {
    const renderer = ({ rows, ...rest }) =>
      rows.map((node, key) => {
        node.children[0].properties.className.push("first");
        return ours.createElement({ node, key, style: { top: key }, ...rest });
      });
    for (const useInlineStyles of [true, false, false]) {
      const rows = [...draw(ours.Prism, { renderer, useInlineStyles }).firstElementChild.children] as HTMLElement[];
      expect(rows.map((row) => row.textContent)).toEqual(CODE.split(/^/m));
      expect(rows[2].style.top).toBe("2px");
      expect(rows[0].firstElementChild.className.match(/first/g)).toHaveLength(1);
    }
  });

  test("gets tokens with wrapLines off", () => {
    const renderer = vi.fn();
    draw(ours.Prism, { renderer, wrapLines: false, children: "1" });
    expect(renderer.mock.calls[0][0].rows).toEqual([
      {
        type: "element",
        tagName: "span",
        properties: { className: ["token", "number"] },
        children: [{ type: "text", value: "1" }],
      },
    ]);
  });
});

describe("unlike in the original", () => {
  test("codeTagProps is left as it was", () => {
    const codeTagProps = Object.freeze({ id: "a" });
    expect(draw(ours.Prism, { codeTagProps }).querySelector("code").style.whiteSpace).toBe("pre");
  });

  test("a numbered line that wraps has two columns: the number and the code", () => {
    const row = draw(ours.Prism, { style: oneDark, showLineNumbers: true, wrapLongLines: true }).firstElementChild
      .children[1] as HTMLElement;
    expect([row.style.display, row.style.whiteSpace]).toEqual(["flex", "pre-wrap"]);
    expect([...row.children].map((child) => child.textContent)).toEqual(["2", '  "a": [1, true],\n']);
  });

  test("lineProps gets the number while none is shown, and line 0 shows its own", () => {
    const lineProps = vi.fn();
    draw(ours.Prism, { wrapLines: true, lineProps, children: "1\n2" });
    expect(lineProps.mock.calls).toEqual([[1], [2]]);
    expect(draw(ours.Prism, { showLineNumbers: true, startingLineNumber: 0, children: "a" }).textContent).toBe("0a");
  });

  test("lineNumberStyle wins over the colour of comments", () => {
    const root = draw(ours.Prism, { style: oneDark, showLineNumbers: true, lineNumberStyle: { color: "red" } });
    expect(root.querySelector<HTMLElement>(".linenumber").style.color).toBe("red");
  });

  test("all children are shown, and an element is an error", () => {
    expect(draw(ours.Prism, { children: ["a", 1, null, "b"] }).textContent).toBe("a1b");
    expect(() => draw(ours.Prism, { children: <b /> })).toThrow("must be the code");
  });
});

describe("while code streams", () => {
  const linesOf = (CodeTag) => CodeTag.mock.lastCall[0].children[1];

  test.each([false, true])(
    "finished lines keep their elements, with wrapLines %s and props written in place",
    (wrapLines) => {
      const CodeTag = vi.fn((props) => <code {...props} />);
      const block = (code, marked = 0) => (
        <ours.Prism
          language="js"
          style={{ ...oneDark }}
          lineProps={(n) => ({ style: { opacity: n === marked ? 1 : 0.5 } })}
          showLineNumbers
          {...{ CodeTag, wrapLines }}
        >
          {code}
        </ours.Prism>
      );
      const { rerender, container } = render(block("a\nb\nc"));
      const before = linesOf(CodeTag);
      rerender(block("a\nb\nc()\nd", 2));
      expect(linesOf(CodeTag).map((line, at) => line === before[at])).toEqual([true, !wrapLines, false, false]);
      expect(container.textContent).toBe("1a\n2b\n3c()\n4d");
    },
  );

  test("a change of style, language or numbering reaches every line", () => {
    const { rerender, container } = render(h(ours.Prism, { language: "json", children: CODE }));
    for (const props of [
      { style: oneDark },
      { language: "yaml" },
      { showLineNumbers: true },
      { startingLineNumber: 9 },
    ]) {
      const element = h(ours.Prism, { language: "json", children: CODE, showLineNumbers: true, ...props });
      rerender(element);
      expect(outlineOf(container)).toEqual(outlineOf(render(element).container));
      expect(coloursOf(container)).toEqual(coloursOf(render(element).container));
    }
  });
});
