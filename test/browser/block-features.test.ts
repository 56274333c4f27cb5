import { readFileSync } from "node:fs";
import { toCss } from "@tintline/core";
import { themes } from "@tintline/themes";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { axeViolations, engine, readClipboard, startSite, STRICT_CSP } from "./harness";

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(new URL("./fixtures/features.tsx", import.meta.url))));
afterEach(() => site.closePages());
afterAll(() => site.close());

const PHONE = { width: 375, height: 700 };
const LONG = `call(${"word, ".repeat(30)}end);`;
const CODE = `one();\ntwo();\n\t${LONG}\nfour();`;
const theme = themes.tintlineDark;

const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const overflowOf = (page) => page.locator("pre").evaluate((pre) => pre.scrollWidth - pre.clientWidth);
const isShown = (page, selector) =>
  page.locator(selector).evaluate((element) => element.checkVisibility({ visibilityProperty: true }));

describe.each([
  ["CodeBlock", "inline styles", { theme }, {}],
  ["CodeBlock", "classes under a strict CSP", { theme: null }, { css: toCss(theme), csp: STRICT_CSP }],
  ["Written", "inline styles", { theme }, {}],
  ["Written", "classes under a strict CSP", { theme: null }, { css: toCss(theme), csp: STRICT_CSP }],
])("%s with %s", (name, _, look, visit) => {
  const open = (props, more = {}) =>
    site.open(name, {
      props: { code: CODE, language: "js", ...look, ...props },
      server: true,
      viewport: PHONE,
      ...visit,
      ...more,
    });
  const CHANGE = { code: `-old();\n+${LONG}`, language: "diff-js" };

  it("opens and closes a fold with the keyboard", async () => {
    const { page, messages } = await open({ collapse: "1-2", lineNumbers: true });
    const height = async () => (await boxOf(page, "pre")).height;
    const closed = await height();
    await page.locator("pre").focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect.poll(height).toBeCloseTo(closed + 42, 0);
    await page.keyboard.press(" ");
    await expect.poll(height).toBeCloseTo(closed, 0);
    expect(messages).toEqual([]);
  });

  it("copies the commands of a session, and says so for a while", async () => {
    const code = `$ echo "a &amp; <b>"\na\n$ ls \\\n  -l`;
    const { page, messages } = await open({ code, language: "bash", copyButton: true, labels: { copied: "Fertig" } });
    const status = () => page.locator("[role=status]").textContent();
    await page.evaluate(`{
      const status = document.querySelector("[role=status]");
      window.said = [];
      new MutationObserver(() => said.push(status.textContent)).observe(status, { childList: true });
    }`);
    await page.locator("button").click();
    await expect.poll(() => page.evaluate("said")).toContain("Fertig");
    expect(await readClipboard(page)).toBe(`echo "a &amp; <b>"\nls \\\n  -l`);
    await expect.poll(status).toBe("");
    expect(messages).toEqual([]);
  });

  it("leaves notes, signs and the row of a fold out of a selection", async () => {
    const code = " a();\n+b();\n c();\n d();";
    const { page } = await open({ code, language: "diff-js", notes: { 2: "Note" }, collapse: "3", lineNumbers: true });
    await page.locator("summary").click();
    await page.evaluate(`getSelection().selectAllChildren(document.querySelector("pre"))`);
    await page.keyboard.press("ControlOrMeta+c");
    expect(await readClipboard(page)).toBe("a();\nb();\nc();\nd();");
  });

  it("keeps numbers, signs and notes in place while the code scrolls", async () => {
    const { page } = await open({ ...CHANGE, lineNumbers: true, notes: { 2: "Note" } });
    const boxes = async () => {
      const selectors = [".token-line > [aria-hidden]", ".code-sign", "[role=note]"];
      return Promise.all(selectors.map(async (selector) => Math.round((await boxOf(page, selector)).x)));
    };
    const before = await boxes();
    const gutter = await page.locator(".line-inserted > [aria-hidden]").screenshot();
    await page.locator("pre").evaluate((pre) => (pre.scrollLeft = 200));
    expect(await boxes()).toEqual(before);
    expect((await boxOf(page, ".line-inserted")).x).toBeLessThan(-150);
    expect(await page.locator(".line-inserted > [aria-hidden]").screenshot()).toEqual(gutter);
  });

  it("hangs a wrapped line under its own indentation", async () => {
    const { page } = await open({ code: `\t  ${LONG}`, language: "text", wrap: true, lineNumbers: true });
    const lefts = await page.locator(".token-line").evaluate((line) => {
      const range = document.createRange();
      range.selectNodeContents(line.lastChild);
      range.setStart(line.lastChild, 3);
      const rows = Map.groupBy(range.getClientRects(), ({ top }) => top);
      return Array.from(rows.values(), ([first]) => first.left);
    });
    expect(lefts.length).toBeGreaterThan(3);
    expect(Math.max(...lefts) - Math.min(...lefts)).toBeLessThan(1);
  });

  it.each([
    ["a.js", "left"],
    ["ملف", "right"],
  ])("aligns the title %s to the %s, on a right-to-left page too", async (title, side) => {
    for (const dir of ["ltr", "rtl"]) {
      const { page } = await open({ title }, { dir });
      const left = await page.locator("figcaption").evaluate((caption) => {
        const range = document.createRange();
        range.selectNodeContents(document.createTreeWalker(caption, NodeFilter.SHOW_TEXT).nextNode());
        return range.getBoundingClientRect().left;
      });
      expect(left < PHONE.width / 2 ? "left" : "right").toBe(side);
    }
  });

  it.runIf(engine === "chromium")("wraps in print, with signs as text and no button", async () => {
    const { page } = await open({ ...CHANGE, copyButton: true, lineNumbers: true });
    expect([await isShown(page, "button"), (await overflowOf(page)) > 0]).toEqual([true, true]);
    await page.emulateMedia({ media: "print" });
    expect([await isShown(page, "button"), await overflowOf(page)]).toEqual([false, 0]);
    const signs = page
      .locator(".code-sign")
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).listStyleType));
    expect(await signs).toEqual(['"−"', '"+"']);
  });
});

it("copies from a VirtualCodeBlock as from any other", async () => {
  const props = { code: "a;\nb;\nc;", language: "js", marks: { deleted: 2 }, copyButton: true };
  const { page } = await site.open("VirtualCodeBlock", { props });
  await page.locator("button").click();
  await expect.poll(() => readClipboard(page)).toBe("a;\nc;");
});

it("gives inline styles the rules for paper only while the page is printed", async () => {
  const { page } = await site.open("CodeBlock", { props: { code: CODE, language: "js", classPrefix: "t-" } });
  const matched = `document.adoptedStyleSheets.map(({ cssRules: [print] }) =>
    [print.conditionText, document.querySelector(print.cssRules[0].selectorText).tagName].join())`;
  await page.evaluate(`dispatchEvent(new Event("beforeprint"))`);
  expect(await page.evaluate(matched)).toEqual(["print,CODE"]);
  await page.evaluate(`dispatchEvent(new Event("afterprint"))`);
  expect(await page.evaluate(matched)).toEqual([]);
});

it("enableCopyButtons copies once however often it is called, announces a failure, and can be undone", async () => {
  const { page } = await site.open("Written", { props: { code: "a", language: "js", copyButton: true }, server: true });
  const result = await page.evaluate(async () => {
    let calls = 0;
    navigator.clipboard.writeText = () => (calls++, Promise.reject(new Error("refused")));
    document.execCommand = () => false;
    const button = document.querySelector("button");
    const undo = (window as any).fixture.enableCopyButtons();
    button.click();
    undo();
    button.click();
    await new Promise((resolve) => setTimeout(resolve));
    return [calls, document.querySelector("[role=status]").textContent];
  });
  expect(result).toEqual([1, "Could not copy"]);
});

describe.runIf(engine === "chromium").each(["DocsPage", "Chat"])("the story %s", (name) => {
  const css = `body{margin:0}${readFileSync(new URL("../../stories/pages/pages.css", import.meta.url))}`;

  it.each(["light", "dark"])("fits a phone in %s, and axe finds nothing", async (colorScheme) => {
    const { page, messages } = await site.open(name, { props: { colorScheme }, css, server: true, viewport: PHONE });
    expect(await page.locator("figure").count()).toBeGreaterThan(2);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(PHONE.width);
    expect(await axeViolations(page)).toEqual([]);
    expect(messages).toEqual([]);
  });
});
