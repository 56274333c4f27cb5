import { readFileSync } from "node:fs";
import { toCss } from "@tintline/core";
import { themes } from "@tintline/themes";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { layoutCss } from "../../packages/core/src/stylesheet/layout-css";
import { rehypeTintline, remarkCodeGroups } from "../../packages/languages/src/markdown-adapters";
import { twoslash } from "../../packages/tools/src/twoslash";
import { twoslashCss } from "../../packages/tools/src/twoslash/css";
import { buildReference } from "../../stories/pages/build-reference";
import { axeViolations, engine, readClipboard, startSite, STRICT_CSP } from "./harness";

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(new URL("./fixtures/docs-site.tsx", import.meta.url))));
afterEach(() => site.closePages());
afterAll(() => site.close());

const PHONE = { width: 375, height: 600 };
const theme = themes.tintlineDark;

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

const toHtml = (markdown, options = {}) =>
  String(
    unified()
      .use(remarkParse)
      .use(remarkCodeGroups)
      .use(remarkRehype)
      .use(rehypeTintline, { theme, copyButton: true, ...options })
      .use(rehypeStringify)
      .processSync(markdown),
  );

const shownTexts = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((all) => all.filter((each) => each.checkVisibility()).map((each) => each.textContent));

const nextFrames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Two groups in step, of which the first grows. Outside Chromium pages share their storage, so each has its own key. */
let keyCount = 0;
function tabsPage() {
  const group = (second) => fence(`js tab=one tab-group=key${keyCount}`, "1") + fence("js tab=two", second);
  keyCount++;
  return `${group("2\n".repeat(9) + "2")}Between\n\n${group("two")}`;
}

describe.each<[string, (markdown: string) => [string, object]]>([
  ["Pre", (markdown) => ["WithPre", { props: { markdown } }]],
  ["rehype and the script", (markdown) => ["Written", { props: { html: toHtml(markdown) } }]],
  [
    "rehype with classes under a strict CSP",
    (markdown) => [
      "Written",
      { props: { html: toHtml(markdown, { output: "classes" }) }, css: toCss(theme), csp: STRICT_CSP },
    ],
  ],
  ["Pre, unstyled", (markdown) => ["WithPre", { props: { markdown, unstyled: true }, css: layoutCss() }]],
])("tabs through %s", (_, visitOf) => {
  function open(markdown) {
    const [name, visit] = visitOf(markdown) as [string, { css?: string }];
    // The browser's own scroll anchoring must not do the work, and smooth scrolling must not undo it.
    const css = `${visit.css ?? ""}html{overflow-anchor:none;scroll-behavior:smooth}body{padding-bottom:200vh}`;
    return site.open(name, { ...visit, css, server: true, viewport: PHONE });
  }

  it("keep in step without moving under the pointer, and over a visit without a hydration error", async () => {
    const markdown = tabsPage();
    const { page, messages } = await open(markdown);
    const tab = page.getByRole("tab", { name: "two" }).last();
    const { y } = await tab.boundingBox();
    await tab.click();
    await expect.poll(() => shownTexts(page, "pre")).toEqual(["2\n".repeat(9) + "2", "two"]);
    await nextFrames(page);
    expect(Math.abs((await tab.boundingBox()).y - y)).toBeLessThan(1.5);
    expect(await page.evaluate("scrollY")).toBeGreaterThan(100);

    const again = engine === "chromium" ? (await page.reload(), { page, messages }) : await open(markdown);
    await expect.poll(() => shownTexts(again.page, "[aria-selected=true]")).toEqual(["two", "two"]);
    expect(again.messages).toEqual([]);
  });

  it("follow the arrow keys, underline one tab, and pass axe", async () => {
    const { page, messages } = await open(fence("js tab=a", "1") + fence("js tab=b", "2") + fence("js tab=c", "3"));
    await page.getByRole("tab", { name: "a" }).press("ArrowLeft");
    await page.keyboard.press("ArrowLeft");
    expect([await shownTexts(page, "pre"), await shownTexts(page, ":focus")]).toEqual([["2"], ["b"]]);
    const underlines = (tabs) => tabs.map((tab) => getComputedStyle(tab).borderBottomWidth);
    expect(await page.getByRole("tab").evaluateAll(underlines)).toEqual(["0px", "2px", "0px"]);
    expect(await shownTexts(page, ".code-copy-button")).toHaveLength(1);
    expect(messages).toEqual([]);
    if (engine === "chromium") expect(await axeViolations(page)).toEqual([]);
  });
});

it("with no script, every tab of rehype's can be read under its label", async () => {
  const { page } = await site.openHtml(toHtml(fence("js tab=a", "1") + fence("js tab=b", "2")));
  expect(await shownTexts(page, ".code-name, pre, button")).toEqual(["a", "1", "b", "2"]);
});

describe("type hovers", () => {
  const COMPILER = { cache: new Map(), compilerOptions: { lib: ["lib.es5.d.ts"], types: [] } };
  const LINES = ["const a = 1;", "const b = parseInt(`${a}`);"];
  const MARKDOWN = fence('ts twoslash title="a.ts"', `${LINES[0]}\n//    ^?\n${LINES[1]}`);
  const written = (options, stylesheet = true) =>
    toHtml(MARKDOWN, { plugins: [twoslash({ ...COMPILER, stylesheet })], ...options });
  const SPACE = '<div style="height:150vh"></div>';
  const centreOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2] as const;

  /** Whether the open popup lies by its word, within the screen, and on top at each of its corners. */
  const placeOfPopup = (page) =>
    page.locator(".code-popup").evaluateAll((all) => {
      const popup = all.find((each) => each.checkVisibility());
      const { left, right, top, bottom } = popup.getBoundingClientRect();
      const word = popup.parentElement.getClientRects()[0];
      const corners = [left + 6, right - 6].flatMap((x) => [top + 6, bottom - 6].map((y) => [x, y]));
      return {
        isNear: Math.min(Math.abs(top - word.bottom), Math.abs(bottom - word.top)) < 6,
        isWhole: corners.every(([x, y]) => popup.contains(document.elementFromPoint(x, y))),
        leavesBlock: bottom > popup.closest(".code-root").getBoundingClientRect().bottom,
        background: getComputedStyle(popup).backgroundColor,
      };
    });

  it.each([
    ["inline styles", () => written({})],
    ["the stylesheets", () => `<style>${toCss(theme)}${twoslashCss()}</style>${written({ output: "classes" }, false)}`],
    ["no anchor positioning", () => written({}).replaceAll("(anchor-scope:all)", "(no-such:thing)")],
  ])("open by pointer with no script, and are not clipped, with %s", async (_, html) => {
    const { page } = await site.openHtml(SPACE + html() + SPACE, { viewport: PHONE });
    await page.locator("figure").evaluate((block) => block.scrollIntoView());
    expect(await shownTexts(page, ".code-popup")).toEqual([]);
    const word = await page.locator(".code-hover").nth(2).boundingBox();
    await page.mouse.move(...centreOf(word), { steps: 3 });
    await expect.poll(async () => (await shownTexts(page, ".code-popup")).join()).toContain("function parseInt(");
    const background = await page.locator("figure").evaluate((block) => getComputedStyle(block).backgroundColor);
    expect(await placeOfPopup(page)).toEqual({ isNear: true, isWhole: true, leavesBlock: true, background });
  });

  it("open by keyboard", async () => {
    const { page } = await site.openHtml(written({}));
    await page.locator("pre").press("Tab");
    expect(await shownTexts(page, ".code-popup")).toEqual(["const a: 1"]);
    await page.keyboard.press("Tab");
    expect(await shownTexts(page, ".code-popup")).toEqual(["const b: number"]);
  });

  it("are never copied, even while one is open", async () => {
    const { page } = await site.openHtml(written({}));
    await page.locator(".code-hover").first().focus();
    await page.locator("code").evaluate((code) => getSelection().selectAllChildren(code));
    expect(await shownTexts(page, ".code-popup")).toHaveLength(1);
    await page.keyboard.press("ControlOrMeta+c");
    expect((await readClipboard(page)).trimEnd()).toBe(LINES.join("\n"));
  });

  it.runIf(engine === "chromium")("open by touch, also where the keyboard does not stop", async () => {
    const { page } = await site.openHtml(written({}), { hasTouch: true, isMobile: true, viewport: PHONE });
    await page.locator(".code-hover[tabindex='-1']").tap();
    expect(await shownTexts(page, ".code-popup:is(:focus *)")).toEqual(["const a: 1"]);
  });
});

describe.runIf(engine === "chromium")("the docs story", () => {
  const css = `body{margin:0}${readFileSync(new URL("../../stories/pages/pages.css", import.meta.url))}`;
  let reference;
  beforeAll(() => void (reference = buildReference()));

  it.each(["light", "dark"])("fits a phone in %s, and axe finds nothing, also in a popup", async (colorScheme) => {
    const visit = { props: { colorScheme, reference }, css, server: true, viewport: PHONE };
    const { page, messages } = await site.open("DocsPage", visit);
    await page.locator(".code-hover").nth(1).focus();
    expect([await page.getByRole("tablist").count(), await page.getByRole("tooltip").count()]).toEqual([4, 1]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(PHONE.width);
    expect(await axeViolations(page)).toEqual([]);
    expect(messages).toEqual([]);
  });

  it("shows every tab of Pre's with scripts off", async () => {
    const html = await site.render("DocsPage", { reference });
    const { page } = await site.openHtml(html, { javaScriptEnabled: false });
    for (const text of ["bun add", "parcelpost.toml", "lambda"]) {
      expect(await page.locator("article").innerText()).toContain(text);
    }
  });
});
