import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { layoutCss } from "../../packages/core/src/stylesheet/layout-css";
import { codeOf } from "./fixtures/late-colours";
import { engine, readClipboard, startSite } from "./harness";

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(new URL("./fixtures/late-colours.tsx", import.meta.url))));
afterEach(() => site.closePages());
afterAll(() => site.close());

const open = (props, visit = {}) => site.open("Page", { props, viewport: { width: 600, height: 600 }, ...visit });
const withText = (count) => codeOf(count).split("\n").filter(Boolean).length;
const LONG_TAIL = ` // ${"word ".repeat(20)}`;

describe.each([
  ["a file", { lines: 2000 }],
  ["a file with numbers and marks", { lines: 2000, lineNumbers: true, marks: "1500" }],
  ["a file that wraps", { lines: 600, wrap: true, tail: LONG_TAIL }],
  ["an unstyled file that scrolls", { lines: 600, unstyled: true, tail: LONG_TAIL }],
  ["a chat", { kind: "fence", blocks: 40, lines: 21 }],
  ["a diff", { kind: "diff", lines: 2000 }],
])("%s", (_, props: any) => {
  it("has its colours in sight, at first and after a jump, and keeps its height", async () => {
    const { page, messages } = await open(props, { css: props.unstyled ? layoutCss() : "" });
    expect(await page.evaluate("firstFrame")).toBe(0);
    expect(await page.evaluate("fixture.colouredCount()")).toBeLessThan(200);
    const height = await page.evaluate("document.body.scrollHeight");
    for (const share of [1, 0.5]) {
      const jump = `(scrollTo(0, ${height} * ${share}), fixture.inNextFrame(fixture.plainInSight))`;
      expect(await page.evaluate(jump)).toBe(0);
    }
    expect(await page.evaluate("document.body.scrollHeight")).toBe(height);
    await page.evaluate(`dispatchEvent(new Event("beforeprint"))`);
    expect(await page.evaluate("document.body.scrollHeight")).toBe(height);
    expect(messages).toEqual([]);
  });
});

it("colours the end of a chat that the app scrolls to as it mounts", async () => {
  const { page } = await open({ blocks: 40, lines: 20, startsAtEnd: true });
  expect(await page.evaluate("firstFrame")).toBe(0);
});

it("colours what is near with no scrolling, and leaves the rest", async () => {
  const { page } = await open({ lines: 2000 });
  await expect
    .poll(() => page.evaluate(`document.querySelector('[data-line="65"] [style^=color]') !== null`))
    .toBe(true);
  expect(await page.evaluate(`document.querySelector('[data-line="300"]')`)).toBe(null);
});

it.each(["block", "diff"])(
  "keeps a selection that ends in the plain text of a %s as that gets its colours",
  async (kind) => {
    const { page } = await open({ kind, lines: 1000, lineNumbers: true });
    const source = codeOf(1000);
    expect(await page.evaluate(`find("line801 ")`)).toBe(true);
    await page.evaluate(`{
    const texts = document.createTreeWalker(document.querySelector("code"), NodeFilter.SHOW_TEXT);
    const pointOf = (word) => {
      while (!texts.currentNode.data?.includes(word)) texts.nextNode();
      return [texts.currentNode, texts.currentNode.data.indexOf(word) + word.length];
    };
    getSelection().setBaseAndExtent(...pointOf("line401"), ...pointOf("line601"));
  }`);
    for (const line of [400, 600]) await page.evaluate(`(scrollTo(0, ${line} * 21), fixture.inNextFrame(() => 0))`);
    expect(await page.evaluate(`getSelection().focusNode.parentElement.closest("[data-line]").dataset.line`)).toBe(
      "601",
    );
    await page.keyboard.press("ControlOrMeta+c");
    expect(await readClipboard(page)).toBe(source.slice(source.indexOf("line401") + 7, source.indexOf("line601") + 7));
  },
);

it.each([false, true])(
  "keeps the numbers of a long stream in place once it scrolls, with unstyled %s",
  async (unstyled) => {
    const props = { lines: 300, tail: LONG_TAIL, lineNumbers: true, eager: true, unstyled };
    const { page } = await open(props, { css: unstyled ? layoutCss() : "" });
    await page.evaluate("rerender({ lines: 301 })");
    const leftOfNumber = `() => document.querySelector(".line-number").getBoundingClientRect().left`;
    const atRest = await page.evaluate(`(${leftOfNumber})()`);
    const scroll = `(document.querySelector("pre").scrollLeft = 200, fixture.inNextFrame(${leftOfNumber}))`;
    expect(await page.evaluate(scroll)).toBeCloseTo(atRest, 0);
  },
);

it("copies all of the code with its button", async () => {
  const { page } = await open({ lines: 500, copyButton: true });
  await page.locator("button").click();
  await expect.poll(() => readClipboard(page)).toBe(codeOf(500));
});

it.each(["block", "diff"])(
  "has all the colours of a %s as printing begins, even if a script began it",
  async (kind) => {
    const { page, messages } = await open({ kind, lines: 500 });
    const print = `(dispatchEvent(new Event("beforeprint")), fixture.colouredCount())`;
    expect(await page.evaluate(print)).toBe(withText(500));
    expect(await page.evaluate(`[fixture.colouredCount(), document.querySelectorAll(".token-line").length]`)).toEqual([
      withText(500),
      500,
    ]);
    expect(messages).toEqual([]);
  },
);

it("colours everything once the reader opens the browser's search", async () => {
  const { page } = await open({ lines: 400 });
  await page.evaluate(`document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "f", ctrlKey: true }))`);
  await expect.poll(() => page.evaluate("fixture.colouredCount()")).toBe(withText(400));
});

it("colours a fold as it opens", async () => {
  const { page } = await site.open("Folded");
  expect(await page.evaluate("fixture.colouredCount()")).toBeLessThan(10);
  const click = `(document.querySelector("summary").click(), fixture.inNextFrame(fixture.plainInSight))`;
  expect(await page.evaluate(click)).toBe(0);
});

it("has the element of a marked line from the start, and keeps it", async () => {
  const { page } = await open({ lines: 1000, marks: "900" });
  const isKept = `(async () => {
    const line = document.querySelector(".line-highlighted");
    line.scrollIntoView();
    await fixture.inNextFrame(() => 0);
    return line.isConnected && line.querySelector("[style^=color]") !== null;
  })()`;
  expect(await page.evaluate(isKept)).toBe(true);
});

it.runIf(engine === "chromium").each([
  ["with `eager`", { eager: true }, {}],
  ["in hydration", {}, { server: true }],
  ["where it has no box", { hidden: true }, {}],
])("draws everything %s", async (_, props, visit) => {
  const { page, messages } = await open({ lines: 300, ...props }, visit);
  expect(await page.evaluate("fixture.colouredCount()")).toBe(withText(300));
  expect(messages).toEqual([]);
});
