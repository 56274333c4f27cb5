import { markLines, pickRanges, semanticCss, showWhitespace, toCss, toHast, toHtml } from "@tintline/core";
import tsx from "@tintline/languages/tsx";
import { themes } from "@tintline/themes";
import { toHtml as hastToHtml } from "hast-util-to-html";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { engine, readClipboard, startSite } from "./harness";

const CODE = `\nfunction a() {  \n\t\treturn <b>&amp; 😀</b>;\n\n\n  // ${"long ".repeat(60)}\n${"x".repeat(200)}\n}`;
const OPTIONS = {
  language: tsx,
  lineNumbers: true,
  startLine: 98,
  title: "a.tsx",
  plugins: [
    markLines({ highlighted: "1-2", inserted: 4, deleted: 6 }),
    showWhitespace(),
    pickRanges([{ line: 2, column: 3, length: 8, properties: { href: "#a" } }]),
  ],
};
const OUTPUTS = {
  inline: (code, options) => toHtml(code, options),
  classes: (code, options) =>
    `<style>${toCss(themes.vsDark)}</style>${toHtml(code, { ...options, output: "classes" })}`,
  semantic: (code, options) => `<style>${semanticCss()}</style>${toHtml(code, { ...options, output: "semantic" })}`,
  hast: (code, options) => hastToHtml(toHast(code, options)),
};

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(new URL("./fixtures/blocks.tsx", import.meta.url))));
afterEach(() => site.closePages());
afterAll(() => site.close());

const show = (html) => site.openHtml(html, { dir: "rtl", viewport: { width: 500, height: 600 } });

describe.each(Object.entries(OUTPUTS))("%s", (_name, render) => {
  test.each([
    [CODE, OPTIONS],
    [CODE, { ...OPTIONS, wrap: true }],
    [CODE, { language: tsx }],
    ["a\n", OPTIONS],
    ["a\n\n", OPTIONS],
  ])("copies as the source, less a final line break as from any pre, case %#", async (code, options) => {
    const { page } = await show(render(code, options));
    await page.evaluate(() => getSelection().selectAllChildren(document.querySelector("pre")));
    await page.keyboard.press("ControlOrMeta+c");
    // Firefox keeps that break.
    expect(await readClipboard(page)).toBe(engine === "firefox" ? code : code.replace(/\n$/, ""));
  });

  test("gives every line one height, and a mark the full scroll width", async () => {
    const { page } = await show(render(CODE, OPTIONS));
    const { heights, mark, scrollWidth } = await page.locator("pre").evaluate((pre) => ({
      heights: [...pre.firstChild.children].map((line) => line.getBoundingClientRect().height),
      mark: pre.firstChild.children[1].offsetWidth,
      scrollWidth: pre.scrollWidth,
    }));
    expect(heights).toEqual(Array(8).fill(21));
    expect(scrollWidth).toBeGreaterThan(1000);
    expect(Math.abs(mark - scrollWidth)).toBeLessThanOrEqual(1);
  });

  test("wraps clear of the gutter", async () => {
    const { page } = await show(render(CODE, { ...OPTIONS, wrap: true }));
    const { rows, number, overflow } = await page.locator("pre").evaluate((pre) => {
      const line = pre.firstChild.children[6];
      const range = new Range();
      range.selectNodeContents(line);
      range.setStartAfter(line.firstChild);
      return {
        rows: [...range.getClientRects()].filter(({ width }) => width).map((row) => row.toJSON()),
        number: line.firstChild.getBoundingClientRect().toJSON(),
        overflow: pre.scrollWidth - pre.clientWidth,
      };
    });
    expect(overflow).toBe(0);
    expect(rows.length).toBeGreaterThan(2);
    expect(rows[0].top).toBeLessThan(number.bottom);
    expect(new Set(rows.map(({ left }) => left)).size).toBe(1);
    // The number's box includes the gap after it.
    expect(rows[0].left).toBeCloseTo(number.right, 0);
  });
});

test.each([false, true])("classes are laid out as inline styles are, with wrap %s", async (wrap) => {
  const boxesOf = async (render) => {
    const { page } = await show(render(CODE, { ...OPTIONS, wrap }));
    return page.locator("figure, figcaption, pre, code, a, [aria-hidden]").evaluateAll((elements) =>
      elements.map((element) => {
        const { x, y, width } = element.getBoundingClientRect();
        return [Math.round(x), Math.round(y), Math.round(width)];
      }),
    );
  };
  expect(await boxesOf(OUTPUTS.classes)).toEqual(await boxesOf(OUTPUTS.inline));
});
