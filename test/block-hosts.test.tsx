import { markLines, stripComments, toHast, toHtml } from "@tintline/core";
import markup from "@tintline/languages/markup";
import typescript from "@tintline/languages/typescript";
import { CodeBlock } from "@tintline/react/lite";
import { themes } from "@tintline/themes";
import fc from "fast-check";
import { selectAll } from "hast-util-select";
import { toHtml as hastToHtml } from "hast-util-to-html";
import { parseFragment } from "parse5";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fuzzing } from "./fuzzing";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const CODE = 'import a from "a";\n// Note\nif (a) {\n\tf(1, "<b>");\n}';

/** Parsed markup, less what one host needs for itself: the chunks of lines, and the data for a page's script. */
function shapeOf(node) {
  if (node.value !== undefined) return [node.value];
  const attributes = (node.attrs ?? []).filter(({ name }) => !name.startsWith("data-cop"));
  const children = node.childNodes.flatMap(shapeOf);
  if (attributes.some(({ value }) => value.endsWith("code-chunk"))) return children;
  return [[node.tagName, Object.fromEntries(attributes.map(({ name, value }) => [name, value])), ...children]];
}
const parsed = (html) => shapeOf(parseFragment(html));

const textOf = (node) => node.value ?? node.children.map(textOf).join("");
const textsOf = (selector, options, code = CODE) =>
  selectAll(selector, toHast(code, { language: typescript, ...options })).map(textOf);

describe("CodeBlock and the writers", () => {
  const words = fc.constantFrom("a.ts", '<b title="&">');
  const features = fc.record(
    {
      title: words,
      caption: words,
      windowFrame: fc.boolean(),
      terminalFrame: fc.boolean(),
      languageLabel: fc.oneof(fc.boolean(), words),
      copyButton: fc.constant(true),
      lineNumbers: fc.boolean(),
      wrap: fc.boolean(),
      collapse: fc.constantFrom("1", "1-2,4-99"),
      notes: fc.record({ 1: words, 4: words }, { requiredKeys: [] }),
      plugins: fc.constant([markLines({ inserted: 1, error: 4, highlighted: 5 })]),
      theme: fc.constantFrom(null, { light: themes.tintlineLight, dark: themes.tintlineDark }),
      classPrefix: fc.constant("t-"),
    },
    { requiredKeys: ["copyButton"] },
  );

  test("draw the same block", () => {
    fc.assert(
      fc.property(features, (options) => {
        const react = renderToStaticMarkup(<CodeBlock code={CODE} language={typescript} {...options} />);
        expect(parsed(react)).toEqual(parsed(toHtml(CODE, { language: typescript, ...options })));
      }),
      fuzzing(100),
    );
  });

  test("draw the same frame in hast", () => {
    fc.assert(
      fc.property(features, (given) => {
        const options = { ...given, language: "text" };
        expect(parsed(hastToHtml(toHast(CODE, options)))).toEqual(parsed(toHtml(CODE, options)));
      }),
      fuzzing(50),
    );
  });
});

test("CodeBlock writes on the server what React would, whatever a theme's values are", () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const piece = fc.constantFrom("red", "!important", "url(", "/*", ...";: \n\r\t\f\0\"'\\(){}<&\u00a0");
  const value = fc.oneof(fc.string({ unit: piece, maxLength: 4 }), fc.constantFrom(0, 2, NaN, 1e21, null, true, {}));
  const name = fc.constantFrom("color", "backgroundColor", "opacity", "WebkitOpacity", "msFlex", "top", "--a", "a b");
  const style = fc.dictionary(name, value, { maxKeys: 3, noNullPrototype: true });
  const side = fc.record({ plain: style, keyword: style, "line-number": style, "line-inserted": style });
  fc.assert(
    fc.property(fc.oneof(side, fc.record({ light: side, dark: side })), (theme) => {
      const block = <CodeBlock code={CODE} language={typescript} theme={theme} lineNumbers marks={{ inserted: 1 }} />;
      const asText = renderToStaticMarkup(block);
      // Where there is a document, the lines are elements.
      vi.stubGlobal("document", {});
      const asElements = renderToStaticMarkup(block);
      vi.unstubAllGlobals();
      // Only React spells a quote in text as an entity, so this tells that both ways were taken.
      expect(asElements).not.toBe(asText);
      expect(parsed(asText)).toEqual(parsed(asElements));
    }),
    { ...fuzzing(200), examples: ["red;", " ", "light\nblue"].map((color) => [{ keyword: { color } }]) },
  );
});

describe("folds", () => {
  test("hold their lines, and say how many", () => {
    expect(textsOf("summary", { collapse: "1,3-99" })).toEqual(["1 more line", "3 more lines"]);
    expect(textsOf("code > .token-line", { collapse: "1,3-99" })).toEqual(["// Note\n"]);
    expect(textsOf("summary", { collapse: "1-2", labels: { collapsed: "{count} Zeilen" } })).toEqual(["2 Zeilen"]);
  });

  test("and notes keep to their lines when a plugin drops others", () => {
    const options = { plugins: [stripComments()], collapse: "3", notes: { 5: "End" } };
    expect(textsOf("details .token-line", options)).toEqual(["if (a) {\n"]);
    expect(textsOf(".line-noted", options)).toEqual(["}End"]);
  });
});

test.each([
  [{ language: "ts", languages: [typescript] }, "TypeScript"],
  [{ language: "svg", languages: [{ ...markup, aliases: ["svg"] }] }, "SVG"],
  [{ language: markup }, "HTML"],
  [{ language: "text" }, "Text"],
  [{ languageLabel: "Deno" }, "Deno"],
])("label %# names the language", (options, name) => {
  expect(textsOf("figcaption", { languageLabel: true, ...options })).toEqual([name]);
});

test("a title that is a number is shown as text", () => {
  expect(textsOf("figcaption", { title: 404, copyButton: true })).toEqual(["404"]);
});

test("a figure has one figcaption", () => {
  expect(textsOf("figcaption", { caption: "Below" })).toEqual(["Below"]);
  expect(textsOf("figcaption", { caption: "Below", terminalFrame: true })).toEqual(["Terminal"]);
});

test.each([
  [{ notes: { first: "a" } }, "`notes` must"],
  [{ notes: { 1: 2 } }, "`notes` must"],
  [{ notes: "a" }, "`notes` must"],
  [{ collapse: "5-1" }, '"5-1" is not a range'],
])("%j is refused", (options, message) => expect(() => textsOf("pre", options)).toThrow(message));

test("a gutter does not repeat a background that the caller replaced, or that is see-through", () => {
  const html = (props) => renderToStaticMarkup(<CodeBlock code="a" language="text" lineNumbers {...props} />);
  expect(html({})).toContain("sticky");
  expect(html({ style: { background: "none" } })).not.toContain("sticky");
  expect(html({ theme: { plain: { backgroundColor: "#0008" } } })).not.toContain("sticky");
});

test("inline code opts out of Tailwind's prose, which would add backticks", () => {
  expect(renderToStaticMarkup(<CodeBlock code="a" language="text" inline />)).toMatch(/^<code class="[^"]* not-prose"/);
});

test("only a development build warns", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.stubEnv("NODE_ENV", "production");
  toHtml("a", { language: "unheard-of" });
  expect(warn).not.toHaveBeenCalled();
  vi.unstubAllEnvs();
  toHtml("a", { language: "unheard-of" });
  expect(warn).toHaveBeenCalledOnce();
});
