import { stripVTControlCharacters } from "node:util";
import { markLines, markWord, pickRanges, showWhitespace, toAnsi, toHast, toHtml } from "@tintline/core";
import css from "@tintline/languages/css";
import markdown from "@tintline/languages/markdown";
import markup from "@tintline/languages/markup";
import tsx from "@tintline/languages/tsx";
import fc from "fast-check";
import { select, selectAll } from "hast-util-select";
import { toHtml as hastToHtml } from "hast-util-to-html";
import { parseFragment } from "parse5";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { fuzzing } from "../packages/core/test/plugin-helpers";

const PIECES = [
  "const ",
  "</pre>",
  "<b a='",
  "&amp;",
  "/*",
  "*/",
  "${",
  "\r\n",
  "\x1b[31m",
  "\x1b]0;",
  "😀",
  "\ud83d",
  "\ude00",
];
const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...PIECES, ..."\n\r\t\0\f\x07\x08\x7f\x85\x9b\u2028\ufeff <>&\"'`;{}a1"),
    fc.string({ unit: "binary", maxLength: 1 }),
  ),
  maxLength: 40,
  size: "max",
});
const range = fc.record({
  line: fc.integer({ min: 1, max: 2 }),
  column: fc.nat(10),
  length: fc.nat(20),
  properties: fc.record(
    { href: text, title: text, className: text, style: fc.record({ color: text }) },
    { requiredKeys: [] },
  ),
});
const settings = fc.record({
  language: fc.oneof(fc.constantFrom(tsx, markup, markdown), text),
  title: fc.option(text, { nil: undefined }),
  lineNumbers: fc.boolean(),
  classPrefix: text,
  theme: fc.option(
    text.map((color) => ({ plain: { color }, keyword: { color } })),
    { nil: undefined, freq: 2 },
  ),
  plugins: fc
    .tuple(fc.array(range), fc.subarray([markLines({ inserted: 1, highlighted: 2 }), markWord(/a./), showWhitespace()]))
    .map(([ranges, others]) => [pickRanges(ranges), ...others]),
});

const withLineFeeds = (code) => code.replace(/\r\n?/g, "\n");
const asHtmlText = (code) => code.replaceAll("\0", "\ufffd");
const descendants = (node) => [node, ...(node.childNodes ?? []).flatMap(descendants)];
const shownText = (node) =>
  node.attrs?.some(({ name }) => name === "aria-hidden") || node.properties?.ariaHidden
    ? ""
    : (node.value ?? (node.childNodes ?? node.children).map(shownText).join(""));

beforeAll(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

describe("parsing an output back gives the source", () => {
  const ATTRIBUTES =
    /^(?:class|style|tabindex|language|href|title|aria-hidden|data-(?:line|number|digits|wrap|dimmed|highlighted|inserted|deleted))$/;

  test.each(["inline", "classes", "semantic"])("%s HTML", (output) => {
    fc.assert(
      fc.property(text, settings, (code, options) => {
        const root = parseFragment(toHtml(code, { ...options, output }));
        const all = descendants(root);
        const textIn = (tag) => all.filter((node) => node.tagName === tag).map(shownText);
        expect(root.childNodes).toHaveLength(1);
        expect(textIn("pre")).toEqual([asHtmlText(withLineFeeds(code))]);
        expect(textIn("figcaption")).toEqual(options.title ? [asHtmlText(options.title)] : []);
        for (const { name } of all.flatMap((node) => node.attrs ?? [])) expect(name).toMatch(ATTRIBUTES);
      }),
      { ...fuzzing, examples: [["\n\na\n", { language: tsx }]] },
    );
  });

  test("hast", () => {
    fc.assert(
      fc.property(text, settings, (code, options) => {
        expect(shownText(select("pre", toHast(code, options)))).toBe(withLineFeeds(code));
      }),
      fuzzing,
    );
  });

  test.each([1, 4, 8, 24])("the terminal at depth %i", (colorDepth) => {
    const undefuse = (shown) =>
      shown
        .replace(/[␀-␟]/g, (picture) => String.fromCharCode(picture.charCodeAt(0) - 0x2400))
        .replaceAll("␡", "\x7f")
        .replace(/<U\+00(\w\w)>/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    fc.assert(
      fc.property(text, settings, (code, options) => {
        const printed = toAnsi(code, { ...options, colorDepth });
        // eslint-disable-next-line no-control-regex
        expect(printed.replace(/\x1b\[[\d;]+m|[\t\n]/g, "")).not.toMatch(/\p{Cc}/u);
        const bare = toAnsi(code, { ...options, colorDepth, title: undefined, lineNumbers: false });
        expect(undefuse(stripVTControlCharacters(bare))).toBe(undefuse(withLineFeeds(code)));
      }),
      fuzzing,
    );
  });
});

describe("toHast", () => {
  const matches = (selector, code, language) =>
    selectAll(selector, toHast(code, { language, theme: null })).map(shownText);

  test("nests tokens, so the descendant selectors of CSS themes match", () => {
    expect(matches(".token-line > .token.tag", "<a>d</a>", markup)).toEqual(["<a>", "</a>"]);
    expect(matches(".token.tag > .token.attr-name", '<a b="c">', markup)).toEqual(["b"]);
    expect(matches(".token.atrule .token.url .token.function", "@import url(a.css);", css)).toEqual(["url"]);
  });

  test("opens the nesting again on each line", () => {
    expect(matches(".token-line > .tag > .punctuation", "<a\n>", markup)).toEqual(["<", ">"]);
  });

  test("keeps aliases on one element", () => {
    expect(matches(".interpolation > .interpolation-punctuation.punctuation", "`${a}`", tsx)).toEqual(["${", "}"]);
    expect(matches(".comment.doc-comment > .keyword", "/** @see */", tsx)).toEqual(["@see"]);
  });

  test("gives each element only the style that it does not inherit", () => {
    const theme = { tag: { color: "red", opacity: 0.5 }, "tag.punctuation": { color: "blue" } };
    const styles = selectAll(".token", toHast("<a", { language: markup, theme })).map((node) => node.properties.style);
    expect(styles).toEqual(["color:red;opacity:0.5", "color:blue"]);
  });

  test("serializes to the same block as toHtml", () => {
    const properties = { "data-a-1": "b", "data-tip": "c", "aria-describedby": "d", hidden: true };
    const plugins = [markLines(1), pickRanges([{ line: 1, column: 0, length: 3, properties }])];
    const options = { language: tsx, theme: null, lineNumbers: true, wrap: true, title: "a", plugins };
    expect(hastToHtml(toHast("let a", options)).replace(" hidden>", ' hidden="">')).toBe(toHtml("let a", options));
  });
});
