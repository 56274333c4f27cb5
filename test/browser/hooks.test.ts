import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { axeViolations, readClipboard, startSite } from "./harness";

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(
  async () =>
    void (site = await startSite(new URL("./fixtures/hooks.tsx", import.meta.url), "development", 19, {
      hasScrollbars: true,
    })),
);
afterEach(() => site.closePages());
afterAll(() => site.close());

const PATCH = ["a.js", "b.js"]
  .map((name) => `--- a/${name}\n+++ b/${name}\n@@ -40,3 +50,3 @@\n keep();\n-old();\n+fresh();\n keep();\n`)
  .join("");

const BOX = { height: 300 };

async function open(props, visit = {}, name = "Worked") {
  const { page, messages } = await site.open(name, { props, ...visit });
  const read = (expression) => expect.poll(() => page.evaluate(expression));
  async function pointAt(line) {
    const { x, y, width, height } = await page.locator(`${line} > .line-number`).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 2 });
  }
  return {
    page,
    messages,
    read,
    pointAt,
    rerender: (changes) => page.evaluate((given) => (window as any).rerender(given), changes),
    selection: () => read("fixture.state.selection.value"),
    texts: (selector) => expect.poll(() => page.locator(selector).allTextContents()),
    async click(line, key?) {
      await pointAt(line);
      if (key) await page.keyboard.down(key);
      await page.mouse.down();
      await page.mouse.up();
      if (key) await page.keyboard.up(key);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** The reader sees the element: it is what the middle of its first row shows. */
    sees: (selector) =>
      read(`[...document.querySelectorAll(${JSON.stringify(selector)})].some((element) => {
        const { left, top, width } = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(left + Math.min(width / 2, 150), top + 8));
      })`).toBe(true),
  };
}

const line = (number, side?) => `[data-line="${number}"]${side ? `[data-side=${side}]` : ""}`;
const SELECTED_LINES = `[...document.querySelectorAll(".line-selected")].map((line) => Number(line.dataset.line))`;

describe("useLineSelection", () => {
  it.each(["block", "virtual"])("takes a click, Shift and a drag in a %s, and selects no text", async (kind) => {
    const { page, click, pointAt, selection, read, texts, messages } = await open({ kind, startLine: 11 });
    await click(line(14));
    await selection().toEqual({ start: 14, end: 14 });
    await click(line(12), "Shift");
    await read(SELECTED_LINES).toEqual([12, 13, 14]);
    await click(line(16), "Shift");
    await selection().toEqual({ start: 14, end: 16 });
    await pointAt(line(22));
    await page.mouse.down();
    await pointAt(line(19));
    await page.mouse.up();
    await pointAt(line(11));
    await selection().toEqual({ start: 19, end: 22 });
    await texts("[role=status]").toContain("Lines 19 to 22 selected");
    await read("getSelection().toString()").toBe("");
    await click(line(11));
    await click(line(11));
    await selection().toBe(null);
    expect(messages).toEqual([]);
  });

  it("scrolls while a drag is past the edge", async () => {
    const { page, pointAt, read } = await open({ kind: "virtual", lineCount: 1000, style: BOX });
    await pointAt(line(2));
    await page.mouse.down();
    await page.mouse.move(30, 600);
    await read("fixture.state.selection.value.end").toBeGreaterThan(30);
    await page.mouse.up();
    await read("fixture.state.selection.value.start").toBe(2);
  });

  it("works with the keyboard alone, from one tab stop", async () => {
    const { page, press, selection, read } = await open({});
    await page.locator("#before").focus();
    await press("Tab", "ArrowDown", "ArrowDown", "ArrowDown", "Shift+ArrowUp", "Shift+ArrowUp");
    await selection().toEqual({ start: 1, end: 3 });
    await press("Shift+ArrowDown");
    await selection().toEqual({ start: 2, end: 3 });
    expect(await axeViolations(page)).toEqual([]);
    await press("Escape", "Tab");
    await selection().toBe(null);
    await read("document.activeElement.id").toBe("after");
  });

  it("knows the side and the file in a patch", async () => {
    const { click, press, selection, read } = await open({ kind: "diff", patch: PATCH });
    await click(`[data-file="b.js"] ${line(41, "before")}`);
    await selection().toEqual({ start: 41, end: 41, side: "before", file: "b.js" });
    await press("Shift+ArrowDown");
    await selection().toEqual({ start: 41, end: 42, side: "before", file: "b.js" });
    await read(SELECTED_LINES).toEqual([41, 52]);
    await click(`[data-file="a.js"] ${line(51, "after")}`, "Shift");
    await selection().toEqual({ start: 51, end: 51, side: "after", file: "a.js" });
  });

  it("keeps to one side of the split view, until Left or Right", async () => {
    const { click, press, selection } = await open({ kind: "diff", view: "split" });
    await click(line(4, "before"));
    await press("ArrowDown", "ArrowDown");
    await selection().toEqual({ start: 6, end: 6, side: "before" });
    await press("ArrowRight");
    await selection().toEqual({ start: 7, end: 7, side: "after" });
    await press("ArrowLeft");
    await selection().toEqual({ start: 6, end: 6, side: "before" });
  });

  it("follows the address and writes to it, also if the code comes late", async () => {
    const props = { kind: "virtual", code: "", selection: { hash: true }, style: BOX };
    const { page, rerender, click, selection, sees, read } = await open(props);
    await page.evaluate(`void (location.hash = "L4000-L4002")`);
    await selection().toEqual({ start: 4000, end: 4002 });
    await rerender({ code: null, lineCount: 5000 });
    await sees(`${line(4000)}.line-selected`);
    await click(line(4003), "Shift");
    await read("location.hash").toBe("#L4000-L4003");
    await page.keyboard.press("Escape");
    await read("location.hash").toBe("");
  });
});

describe("scrollToLine", () => {
  it.each([
    ["a fold", { lineCount: 200, collapse: "10-190" }, 150, line(150)],
    ["a long block", { lineCount: 4000, style: BOX }, 3500, line(3500)],
    [
      "a wrapped virtual block",
      { kind: "virtual", lineCount: 100_000, wrap: true, tail: " // long".repeat(30), style: { ...BOX, width: 500 } },
      90_000,
      line(90_000),
    ],
    [
      "the fold of a long diff",
      { kind: "diff", lineCount: 3000, view: "split" },
      { line: 2500, side: "before" },
      line(2500, "before"),
    ],
    ["the old side of the unified view", { kind: "diff", lineCount: 3000 }, { line: 2500, side: "before" }, line(2501)],
  ])("reaches a line in %s", async (_, props, place, selector) => {
    const { page, sees, messages } = await open(props);
    expect(await page.evaluate(`fixture.scrollTo(${JSON.stringify(place)})`)).toBe(true);
    await sees(selector);
    expect(await page.evaluate("fixture.scrollTo(200000)")).toBe(false);
    expect(messages).toEqual([]);
  });
});

describe("useSearch", () => {
  const current = (number) => `${line(number)} [data-current-match]`;

  it.each([
    ["folded", { collapse: "2-2999" }],
    ["not rendered", { kind: "virtual", style: BOX }],
    ["in a diff", { kind: "diff" }],
  ])("goes from hit to hit among lines that are %s", async (_, props: any) => {
    const search = { query: String.raw`LINE\d000\b`, regex: true };
    const { page, sees, texts, messages } = await open({ lineCount: 2999, search, ...props });
    const shift = props.kind === "diff" ? 1 : 0;
    await sees(current(1000 + shift));
    await page.evaluate("fixture.state.search.previous()");
    await sees(current(2000 + shift));
    await texts("[data-current-match]").toEqual(["line2000"]);
    await texts("[role=status]").toContain(`Match 2 of 2, line ${2000 + shift}`);
    await page.evaluate("fixture.state.search.next()");
    await sees(current(1000 + shift));
    expect(messages).toEqual([]);
  });

  it("scrolls sideways to a hit, and axe finds nothing", async () => {
    const { page, sees } = await open({ tail: `${" ".repeat(400)}// needle`, search: { query: "needle" } });
    await sees(current(1));
    expect(await axeViolations(page)).toEqual([]);
  });
});

describe("useFollow", () => {
  it.each([
    ["a block", { style: { maxHeight: 300 } }, "pre"],
    ["a framed block", { title: "log", style: BOX }, "pre"],
    ["a wrapped virtual block", { kind: "virtual", wrap: true, tail: " // long".repeat(30), style: BOX }, "pre"],
    ["the pane around a block", { isInPane: true }, "#pane"],
    ["the page", {}, "html"],
  ])("scrolls %s until the reader leaves the end, and when they return", async (_, props, selector) => {
    const { page, rerender, sees, read } = await open({ follows: true, lineCount: 3, ...props });
    const scroller = `document.querySelector("${selector}")`;
    await rerender({ lineCount: 200 });
    await sees(line(200));
    await page.evaluate(`${scroller}.scrollTop = 100`);
    await read("fixture.state.follow.isFollowing").toBe(false);
    await rerender({ lineCount: 300 });
    await page.evaluate("new Promise(requestAnimationFrame)");
    await read(`${scroller}.scrollTop`).toBe(100);
    await page.evaluate(`${scroller}.scrollTop = 1e6`);
    await read("fixture.state.follow.isFollowing").toBe(true);
    await rerender({ lineCount: 400 });
    await sees(line(400));
  });
});

describe("a review", () => {
  const notes = [
    { id: "old", line: 5, side: "before" },
    { id: "far", line: 18, side: "after" },
  ];

  it.each(["unified", "split"])("has notes under their lines in the %s view", async (view) => {
    const { page, sees, messages } = await open(
      { notes, view, theme: "tintlineLight" },
      { viewport: { width: 1000, height: 1000 } },
      "Reviewed",
    );
    const boxOf = (selector) => page.locator(selector).boundingBox();
    for (const { id, line: number, side } of notes) {
      await sees(`#${id}`);
      const [row, note] = [await boxOf(line(number, side)), await boxOf(`#${id}`)];
      expect(note.y - row.y).toBeGreaterThan(15);
      expect(note.y - row.y).toBeLessThan(45);
      expect(note.x).toBeGreaterThan(row.x);
      expect(note.x).toBeLessThan(row.x + 200);
    }
    if (view === "split") expect((await boxOf(line(6, "before"))).y).toBe((await boxOf(line(7, "after"))).y);
    expect(await axeViolations(page)).toEqual([]);
    expect(messages).toEqual([]);
  });

  it("accepts one hunk and rejects another", async () => {
    const { page, read, texts } = await open({}, {}, "Reviewed");
    await page.locator(".reject").last().click();
    await texts(".accept").toHaveLength(1);
    await page.locator(".accept").click();
    await texts(".accept").toHaveLength(0);
    const expected = (await page.evaluate<string>("fixture.textOf(30)")).replace(
      /const line5 .*/,
      "let five;\nlet more;",
    );
    await read("fixture.state.texts").toEqual({ before: expected, after: expected });
  });

  it("begins no wrapped line with an empty row on a phone, and keeps a renamed file's counts in one row", async () => {
    const [from, to] = ["src/components/checkout/cart.ts", "src/features/shopping/basket.ts"];
    const patch = `--- a/${from}\n+++ b/${to}\n@@ -1 +1 @@\n-old\n+    ${"word".repeat(15)}\n`;
    const { page } = await open({ kind: "diff", patch, wrap: true }, { viewport: { width: 375, height: 600 } });
    const tops = await page
      .locator(".code-diff-tag")
      .evaluateAll((all) => all.map((tag) => [...tag.getClientRects()].map(({ top }) => top)));
    expect(tops).toEqual([[tops[0][0]], [tops[0][0]]]);
    const drop = await page.locator(line(1, "after")).evaluate((row) => {
      const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
      while (!walker.nextNode().textContent.includes("word"));
      const range = new Range();
      const at = walker.currentNode.textContent.indexOf("word") + 1;
      range.setStart(walker.currentNode, at);
      range.setEnd(walker.currentNode, at + 1);
      return range.getBoundingClientRect().top - row.getBoundingClientRect().top;
    });
    expect(drop).toBeLessThan(10);
  });

  it.each([1280, 375])("fits an agent's screen into %i pixels, and axe finds nothing", async (width) => {
    const css = readFileSync(new URL("../../stories/agent/agent.css", import.meta.url), "utf8");
    const visit = { css, viewport: { width, height: 900 } };
    const { page, click, press, texts, read, messages } = await open({ colorScheme: "dark" }, visit, "AgentScreen");
    await page.locator(line(6, "before")).evaluate((element) => element.scrollIntoView({ block: "center" }));
    await click(line(6, "before"));
    await press("Enter");
    await page.keyboard.type("Why?\n");
    await texts("[role=note]").toContain("Why?");
    await read("document.documentElement.scrollWidth").toBeLessThanOrEqual(width);
    expect(await axeViolations(page)).toEqual([]);
    expect(messages).toEqual([]);
  });
});

describe("VirtualCodeBlock", () => {
  const props = { kind: "virtual", lineCount: 5000, style: BOX };
  const lastOf = (text, count) => text.split("\n").slice(-count).join("\n");

  it("copies a selection whose beginning has scrolled far away", async () => {
    const { page, sees, press } = await open(props);
    const pointIn = (number) => `document.querySelector('${line(number)} > .line-number + span').firstChild, 2`;
    await page.locator("pre").focus();
    await page.evaluate(`getSelection().collapse(${pointIn(3)})`);
    await page.evaluate("new Promise(requestAnimationFrame)");
    await page.evaluate("fixture.scrollTo(4000)");
    await sees(`${line(4000)} > .line-number + span`);
    await page.evaluate(`getSelection().extend(${pointIn(4000)})`);
    await press("ControlOrMeta+c");
    const lines = lastOf(await page.evaluate("fixture.textOf(3999)"), 3997);
    expect(await readClipboard(page)).toBe(`${lines.slice(2)}\nco`);
  });

  it("copies every line with the page around it", async () => {
    const { page, press } = await open(props);
    await page.locator("pre").focus();
    await press("ControlOrMeta+a", "ControlOrMeta+c");
    const copied = await readClipboard(page);
    expect(copied.startsWith("Worked\n")).toBe(true);
    expect(copied.includes(`\n${await page.evaluate("fixture.textOf(5000)")}`)).toBe(true);
  });

  it("reaches the last line when its scrollbar is dragged down", async () => {
    const wrapped = {
      ...props,
      lineCount: 100_000,
      wrap: true,
      tail: " // long".repeat(20),
      style: { height: 400, width: 500 },
    };
    const { page, sees, read } = await open(wrapped);
    await read(`document.querySelector("pre").scrollHeight`).toBeGreaterThan(2e6);
    const { x, y, width, height } = await page.locator("pre").boundingBox();
    await page.mouse.move(x + width - 5, y + 22);
    await page.mouse.down();
    await page.mouse.move(x + width - 5, y + height + 20, { steps: 25 });
    await page.mouse.up();
    await sees(line(100_000));
  });
});
