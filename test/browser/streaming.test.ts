import { toCss } from "@tintline/core";
import { themes } from "@tintline/themes";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { axeViolations, readClipboard, startSite, STRICT_CSP } from "./harness";

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(new URL("./fixtures/blocks.tsx", import.meta.url))));
afterEach(() => site.closePages());
afterAll(() => site.close());

declare const rerender: (changes: object) => void;

describe("a CodeBlock whose code grows", () => {
  const HEAD = "const a = f(1); // note\n".repeat(62);
  const TAIL = "function greet(name) {\r\n\r\n  /* 👋\n  */ return `Hi ${name}`;\n}";
  // The last lines must be in the picture.
  const viewport = { width: 800, height: 1600 };

  it.each([{}, { lineNumbers: true, marks: "2,64", copyButton: true, wrap: true }])(
    "touches only its last lines, never shrinks, and ends as if rendered at once (%j)",
    async (settings) => {
      const props = { language: "js", ...settings };
      const { page, messages } = await site.open("CodeBlock", {
        props: { ...props, code: HEAD },
        server: true,
        viewport,
      });
      const steps = await page.evaluate(
        ([head, tail]) => {
          const pre = document.querySelector("pre");
          const observer = new MutationObserver(() => {});
          observer.observe(pre, { subtree: true, childList: true, characterData: true, attributes: true });
          return Array.from({ length: tail.length }, (_, at) => {
            const lines = [...pre.querySelectorAll(".token-line")];
            const height = pre.offsetHeight;
            rerender({ code: head + tail.slice(0, at + 1) });
            const touched = observer.takeRecords().map((record) => record.target);
            return {
              keepsNodes: lines.every((line) => line.isConnected),
              sparesEarlierLines: lines.slice(0, -1).every((line) => !touched.some((node) => line.contains(node))),
              keepsHeight: pre.offsetHeight >= height,
            };
          });
        },
        [HEAD, TAIL],
      );
      expect(steps).toEqual(Array(TAIL.length).fill({ keepsNodes: true, sparesEarlierLines: true, keepsHeight: true }));
      const atOnce = await site.open("CodeBlock", { props: { ...props, code: HEAD + TAIL }, viewport });
      const [grown, whole] = [await page.locator("pre").screenshot(), await atOnce.page.locator("pre").screenshot()];
      expect(grown.equals(whole)).toBe(true);
      expect(messages).toEqual([]);
    },
  );

  it.each([
    ["an earlier line", "first", "let first;\nlet b", "ar = 1;\nmore"],
    ["a word that turns into a keyword", "func", "a;\nx = func", "tion () {}\nmore"],
    ["a comment that grows", "a long", "a;\n// a long com", "ment\nmore"],
    ["a name that turns into a call", "b, na", "a;\n(b, na", "me(1))\nmore"],
  ])("keeps a selection in %s", async (_, selected, head, tail) => {
    const { page } = await site.open("CodeBlock", { props: { code: head, language: "js", lineNumbers: true } });
    const selections = await page.evaluate(
      async ([selected, head, tail]) => {
        const isSelected = new Promise((resolve) => document.addEventListener("selectionchange", resolve));
        (window as any).find(selected);
        await isSelected;
        return Array.from(tail, (_, at) => {
          rerender({ code: head + tail.slice(0, at + 1) });
          return getSelection().toString();
        });
      },
      [selected, head, tail],
    );
    expect(new Set(selections)).toEqual(new Set([selected]));
  });

  it("keeps a selection that is dragged while the code grows", async () => {
    const { page } = await site.open("CodeBlock", { props: { code: "one;\n// two", language: "js" } });
    await page.evaluate(`rerender({ code: "one;\\n// two three" })`);
    const [first, second] = await Promise.all([0, 1].map((at) => page.locator(".token-line").nth(at).boundingBox()));
    await page.mouse.move(second.x + 600, second.y + 8);
    await page.mouse.down();
    await page.mouse.move(second.x + 20, second.y + 8, { steps: 3 });
    await page.evaluate(`rerender({ code: "one;\\n// two three four" })`);
    await page.mouse.move(first.x + 1, first.y + 8, { steps: 3 });
    await page.mouse.up();
    expect(await page.evaluate("getSelection().toString()")).toBe("one;\n// two three");
  });

  it("keeps its scroll position and the focus", async () => {
    const code = `"${"x".repeat(500)}`;
    const { page } = await site.open("CodeBlock", { props: { code, language: "js" } });
    await page.locator("pre").evaluate((pre) => (pre.focus(), (pre.scrollLeft = 300)));
    await page.evaluate((code) => rerender({ code }), `${code}";\nmore`);
    expect(await page.locator("pre:focus").evaluate((pre) => pre.scrollLeft)).toBe(300);
  });
});

describe("a VirtualCodeBlock of 100,000 lines", () => {
  const open = (props = {}, visit = {}) =>
    site.open("LargeFile", { props: { lineCount: 100_000, ...props }, ...visit });

  /** The numbers in the text of the lines that are in sight. */
  const inSight = (page): Promise<number[]> =>
    page.locator("pre").evaluate((pre) => {
      const { top, bottom } = pre.getBoundingClientRect();
      return [...pre.querySelectorAll(".token-line")]
        .filter((line) => line.getBoundingClientRect().bottom > top && line.getBoundingClientRect().top < bottom)
        .map((line) => Number(/line(\d+)/.exec(line.textContent)?.[1]));
    });
  const scrollTo = (page, top) => page.locator("pre").evaluate((pre, top) => void (pre.scrollTop = top), top);
  const lineCount = (page) => page.locator(".token-line").count();

  it.each([
    ["inline styles", {}, {}],
    ["toCss under a strict CSP", { theme: null }, { css: toCss(themes.vsDark), csp: STRICT_CSP }],
    ["a title", { title: "big.js", copyButton: true }, {}],
  ])("shows the right lines anywhere, and few of them, with %s", async (_, props, visit) => {
    const { page, messages } = await open(props, { server: true, ...visit });
    await expect.poll(() => page.locator("pre").evaluate((pre) => pre.scrollHeight)).toBe(100_000 * 21 + 28);
    for (const first of [1, 50_000, 50_020, 99_000, 300]) {
      await scrollTo(page, (first - 1) * 21 + 14);
      await expect
        .poll(async () => (await inSight(page)).slice(0, 30))
        .toEqual(Array.from({ length: 30 }, (_, at) => first + at));
      expect(await lineCount(page)).toBeLessThanOrEqual(160);
    }
    expect(messages).toEqual([]);
  });

  it.each([false, true])("goes to the end by keyboard (wrap: %s)", async (wrap) => {
    const { page, messages } = await open({ wrap }, { viewport: { width: 320, height: 600 } });
    await page.locator("pre").press("End");
    await expect.poll(async () => (await inSight(page)).at(-1)).toBe(100_000);
    expect(await lineCount(page)).toBeLessThanOrEqual(160);
    expect(messages).toEqual([]);
  });

  it.each(["", "Control+"])(
    "goes to the very end and back with %sEnd and Home, where some lines wrap",
    async (held) => {
      const { page, messages } = await open({ wrap: true, longEvery: 50 });
      const pre = page.locator("pre");
      await expect.poll(() => pre.evaluate((pre) => pre.scrollHeight)).toBeGreaterThan(2e6);
      for (let round = 0; round < 2; round++) {
        await pre.press(`${held}End`);
        await expect.poll(async () => (await inSight(page)).at(-1)).toBe(100_000);
        await expect
          .poll(() => pre.evaluate((pre) => pre.scrollHeight - pre.clientHeight - pre.scrollTop))
          .toBeLessThan(2);
        await pre.press(`${held}Home`);
        await expect.poll(() => pre.evaluate((pre) => pre.scrollTop)).toBe(0);
        await expect.poll(async () => (await inSight(page))[0]).toBe(1);
      }
      expect(messages).toEqual([]);
    },
  );

  it("shows the text of a far place at once, and lets other tasks run until it has its colours", async () => {
    const { page } = await open({ commentFrom: 5, theme: null }, { css: toCss(themes.vsDark) });
    await expect.poll(() => page.locator("pre").evaluate((pre) => pre.scrollHeight)).toBeGreaterThan(2e6);
    const plainTurns = await page.locator("pre").evaluate(async (pre) => {
      pre.scrollTop = pre.scrollHeight;
      // React renders in a message too, so one of these comes between any two slices, however fast the machine is.
      const { port1, port2 } = new MessageChannel();
      let turns = 0;
      for (;;) {
        await new Promise((resolve) => {
          port1.onmessage = resolve;
          port2.postMessage(null);
        });
        const last = [...pre.querySelectorAll(".token-line")].at(-1);
        if (!last.textContent.includes("line100000")) continue;
        if (last.querySelector(".comment")) return turns;
        turns++;
      }
    });
    expect(plainTurns).toBeGreaterThan(10);
  });

  it("stays where it is while the code grows, and reaches the new end", async () => {
    const { page } = await open();
    await expect.poll(() => page.locator("pre").evaluate((pre) => pre.scrollHeight)).toBeGreaterThan(2e6);
    await scrollTo(page, 21_014);
    await expect.poll(async () => (await inSight(page))[0]).toBe(1001);
    for (const count of [100_001, 100_020]) {
      await page.evaluate((lineCount) => rerender({ lineCount }), count);
      await expect.poll(() => page.locator("pre").evaluate((pre) => pre.scrollHeight)).toBe(count * 21 + 28);
    }
    expect((await inSight(page))[0]).toBe(1001);
  });

  it("shows a short text that takes the place of a long one", async () => {
    const { page, messages } = await open();
    await page.locator("pre").press("End");
    await expect.poll(async () => (await inSight(page)).at(-1)).toBe(100_000);
    await page.evaluate(() => rerender({ lineCount: 3 }));
    await expect.poll(() => inSight(page)).toEqual([1, 2, 3]);
    await expect.poll(() => page.locator("pre").evaluate((pre) => pre.offsetHeight)).toBe(3 * 21 + 28);
    expect(messages).toEqual([]);
  });

  it("has a steady scroll width, which a mark spans", async () => {
    const { page } = await open({ marks: "2" }, { viewport: { width: 320, height: 600 } });
    const scrollWidth = () => page.locator("pre").evaluate((pre) => pre.scrollWidth);
    await expect.poll(() => page.locator("pre").evaluate((pre) => pre.scrollHeight)).toBeGreaterThan(2e6);
    const atTop = await scrollWidth();
    expect(Math.abs((await page.locator(".line-highlighted").boundingBox()).width - atTop)).toBeLessThan(1);
    await scrollTo(page, 3e6);
    await expect.poll(async () => (await inSight(page)).at(-1)).toBe(100_000);
    expect(Math.abs((await scrollWidth()) - atTop)).toBeLessThan(2);
  });

  it("copies all of the code with its button, and passes axe", async () => {
    const { page } = await open({ copyButton: true, theme: "tintlineDark" });
    await page.getByRole("button").click();
    await expect.poll(async () => (await readClipboard(page)).split("\n").length).toBe(100_000);
    expect(await axeViolations(page)).toEqual([]);
  });
});
