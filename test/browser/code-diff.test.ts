import { toCss } from "@tintline/core";
import { themes } from "@tintline/themes";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { after, before, patch } from "../../stories/support/changes";
import { axeViolations, engine, readClipboard, startSite, STRICT_CSP } from "./harness";

const FIXTURE = new URL("./fixtures/code-diff.tsx", import.meta.url);

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(FIXTURE)));
afterEach(() => site.closePages());
afterAll(() => site.close());

declare const rerender: (changes: object) => void;

const CART = { before, after, title: "cart.ts", copyButton: true };
const SMALL = { before: "a {\n\n\told;\n\tgone;\n}\nz\n", after: "a {\n\n\tnew;\n}\n  more\nz\n", language: "js" };
const IN_SIGHT = ".token-line:not(details *)";

const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));

/** Drags from the start of the first of these lines to the end of the last, and copies. */
async function dragOver(page, lines) {
  const boxes = await boxesOf(page, lines);
  const [start] = await page.locator(lines).evaluateAll(([line]) => {
    const range = new Range();
    range.selectNodeContents(line);
    range.setStartAfter(line.querySelector(".line-number"));
    return [range.getClientRects()[0].toJSON()];
  });
  await page.mouse.move(start.left + 1, start.top + 8);
  await page.mouse.down();
  await page.mouse.move(boxes.at(-1).left + 100, boxes.at(-1).top + 8, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.press("ControlOrMeta+c");
  return readClipboard(page);
}

describe.each([
  ["inline styles", { theme: "tintlineDark" }, {}],
  ["toCss under a strict CSP", { theme: null }, { css: toCss(themes.tintlineDark), csp: STRICT_CSP }],
])("with %s", (_, look, visit) => {
  const open = (props, more = {}) =>
    site.open("CodeDiff", { props: { ...look, ...props }, server: true, ...visit, ...more });

  it("selects one side of a split view alone, and copies no numbers or signs", async () => {
    const { page, messages } = await open({ ...SMALL, view: "split" });
    expect(await dragOver(page, ".code-diff-before")).toBe(SMALL.before.trimEnd());
    expect(await dragOver(page, ".code-diff-after")).toBe(SMALL.after.trimEnd());
    expect(messages).toEqual([]);
  });

  it("copies the lines of the unified view as they stand", async () => {
    const { page } = await open(SMALL);
    expect(await dragOver(page, IN_SIGHT)).toBe("a {\n\n\told;\n\tgone;\n\tnew;\n}\n  more\nz");
  });

  it("keeps split rows level when lines wrap", async () => {
    const { page } = await open({ before: `a\n${"long ".repeat(60)}\nb`, after: "a\nshort\nb", view: "split" });
    const levelsOf = async (side) =>
      (await boxesOf(page, `.code-diff-${side}`)).map(({ top, height }) => [top, height]);
    const levels = await levelsOf("before");
    expect(levels[1][1]).toBeGreaterThan(2 * levels[0][1]);
    expect(await levelsOf("after")).toEqual(levels);
    expect(await page.locator("pre").evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
  });

  it("is unified on a phone, and wherever its box becomes narrow", async () => {
    const phone = await open({ ...CART, view: "split" }, { viewport: { width: 375, height: 700 } });
    await expect.poll(() => phone.page.locator(".code-diff-row").count()).toBe(0);
    expect(await phone.page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(375);

    const { page, messages } = await open({ ...CART, view: "split" });
    for (const [width, isSplit] of [
      ["400px", false],
      ["900px", true],
    ] as const) {
      await page.locator("main").evaluate((main, width) => void (main.style.width = width), width);
      await expect.poll(async () => (await page.locator(".code-diff-row").count()) > 0).toBe(isSplit);
    }
    expect([...phone.messages, ...messages]).toEqual([]);
  });

  it("opens a fold with the mouse or the keyboard, and copies the new text", async () => {
    const { page } = await open(CART);
    await page.locator("summary").first().click();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect.poll(() => page.locator("details[open]").count()).toBe(2);
    await page.getByRole("button", { name: "Copy code" }).click();
    await expect.poll(() => readClipboard(page)).toBe(after.trimEnd());
  });
});

it.each(["unified", "split"])("is laid out alike with classes, inline and right to left, %s", async (view) => {
  const layoutOf = async (props, visit = {}) => {
    const { page } = await site.open("CodeDiff", { props: { patch, view, copyButton: true, ...props }, ...visit });
    const boxes = await boxesOf(
      page,
      "pre, button, .token-line, .line-number, .code-sign, .code-hunk-header, .code-diff-word",
    );
    return boxes.map(({ x, y, width, height }) => [x, y, width, height].map(Math.round).join());
  };
  const inline = await layoutOf({ theme: "tintlineLight" });
  expect(await layoutOf({ theme: null }, { css: toCss(themes.tintlineLight) })).toEqual(inline);
  expect(await layoutOf({ theme: "tintlineLight" }, { dir: "rtl" })).toEqual(inline);
});

it.each(["unified", "split"])("moves no row and keeps a selection while the new text streams in, %s", async (view) => {
  const head = after.slice(0, after.indexOf("  add(item"));
  const { page, messages } = await site.open("CodeDiff", { props: { ...CART, view, after: head, streaming: true } });
  const faults = await page.evaluate(
    ([after, from, lines]) => {
      getSelection().selectAllChildren(document.querySelector(".line-inserted .code-diff-word"));
      const faults = [];
      for (let length = from; length <= after.length; length += 7) {
        const places = Array.from(
          document.querySelectorAll(lines),
          (line) => [line, line.getBoundingClientRect().top] as const,
        );
        rerender({ after: after.slice(0, length) });
        if (places.some(([line, top]) => line.getBoundingClientRect().top !== top)) faults.push(`moved at ${length}`);
        if (getSelection().toString() !== "all taxes") faults.push(`deselected at ${length}`);
      }
      return faults;
    },
    [after, head.length, IN_SIGHT] as const,
  );
  expect([...faults, ...messages]).toEqual([]);
});

it("colours the far lines of a large change when the reader comes to them", async () => {
  const { page, messages } = await site.open("Unlike", { props: { lineCount: 3000 } });
  const lastRow = () => page.locator(".token-line").last();
  expect(await page.locator(".token-line").count()).toBeLessThan(1500);
  await expect
    .poll(async () => {
      await page.evaluate("scrollTo(0, document.documentElement.scrollHeight)");
      return lastRow().textContent();
    })
    .toBe("     3000let fresh2999;\n");
  expect(await lastRow().evaluate((row) => row.querySelectorAll(".token-line [style]").length)).toBeGreaterThan(0);
  expect(messages).toEqual([]);
});

it.each(["tintlineLight", "tintlineDark"])("passes axe under %s", async (theme) => {
  for (const props of [{ ...CART, view: "split" }, { patch }]) {
    const { page } = await site.open("CodeDiff", { props: { ...props, theme } });
    expect(await axeViolations(page)).toEqual([]);
  }
});

describe.runIf(engine === "chromium")("in Chromium, which can be asked for these", () => {
  it("tells a screen reader what was added and removed, and each other line once", async () => {
    const { page } = await site.open("CodeDiff", { props: { before: "a\nb\n", after: "a\nc\n", view: "split" } });
    expect((await page.locator("code").ariaSnapshot()).split(/\n\s*- /)).toEqual([
      "- code:",
      "text: a",
      'img "Removed line 2"',
      "text: b",
      'img "Added line 2"',
      "text: c",
    ]);
  });

  it("switches between light and dark by CSS alone", async () => {
    const { page } = await site.open("Switching", {
      props: CART,
      server: true,
      css: ":root { color-scheme: light dark }",
    });
    const coloursOf = (page) =>
      page
        .locator("pre, summary, .token-line, .line-number, .code-sign, .code-diff-word")
        .evaluateAll((all) =>
          all.map((element) => getComputedStyle(element)).map(({ color, backgroundColor }) => color + backgroundColor),
        );
    for (const [colorScheme, theme] of [
      ["dark", "tintlineDark"],
      ["light", "tintlineLight"],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      expect(await coloursOf(page)).toEqual(
        await coloursOf((await site.open("CodeDiff", { props: { ...CART, theme, eager: true } })).page),
      );
    }
  });

  it("hydrates in silence under React 18", async () => {
    const own = await startSite(FIXTURE, "development", 18);
    const { messages } = await own.open("CodeDiff", { props: { patch, view: "split" }, server: true });
    await own.close();
    expect(messages).toEqual([]);
  });
});
