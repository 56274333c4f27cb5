import { toCss } from "@tintline/core";
import { themes } from "@tintline/themes";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { axeViolations, engine, readClipboard, startSite, STRICT_CSP, writeClipboard } from "./harness";

const FIXTURE = new URL("./fixtures/blocks.tsx", import.meta.url);

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(FIXTURE)));
afterEach(() => site.closePages());
afterAll(() => site.close());

const PHONE = { width: 375, height: 700 };
/** The width of a frame's edge. */
const EDGE = 1;
const LONG = `const long = "${"word ".repeat(40)}";`;
const SOURCE = `\nif (a < b && c) {\n\n\n\t${LONG}  \n  // 日本語 👋\n}`;

const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
const styleOf = (locator, name) => locator.first().evaluate((element, name) => getComputedStyle(element)[name], name);

/** The boxes of the text of a line, without its number. */
const textBoxes = (line) =>
  line.evaluate((element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    range.setStartAfter(element.querySelector("[aria-hidden]"));
    return Array.from(range.getClientRects(), (box) => box.toJSON());
  });

/** Records what the first status says from now on, since a test on a busy machine could look too late. */
async function watchStatus(page) {
  await page
    .getByRole("status")
    .first()
    .evaluate((status) => {
      const said = ((window as any).said = [status.textContent]);
      new MutationObserver(() => said.push(status.textContent)).observe(status, { childList: true, subtree: true });
    });
  return () => page.evaluate("said");
}

describe.each([
  ["inline styles", { theme: "tintlineDark" }, {}],
  ["toCss under a strict CSP", { theme: null }, { css: toCss(themes.tintlineDark), csp: STRICT_CSP }],
])("with %s", (_, look, visit) => {
  const open = (props, more = {}) =>
    site.open("CodeBlock", {
      props: { code: SOURCE, language: "js", ...look, ...props },
      viewport: PHONE,
      ...visit,
      ...more,
    });

  it.each([
    ["plain", SOURCE, {}],
    ["numbered and marked", SOURCE, { lineNumbers: true, marks: { inserted: 2, deleted: 3 } }],
    ["indented and signed", SOURCE, { marks: { inserted: 6 } }],
    ["wrapped in a frame", SOURCE, { lineNumbers: true, wrap: true, copyButton: true }],
    ["long", `${SOURCE}\n`.repeat(12) + "end", { lineNumbers: true }],
  ])("selecting and copying a %s block gives the source", async (_, code, props) => {
    const { page } = await open({ code: `${code}\n`, ...props });
    await page.evaluate(`getSelection().selectAllChildren(document.querySelector("main"))`);
    await page.keyboard.press("ControlOrMeta+c");
    expect(await readClipboard(page)).toBe(code);
  });

  it("copies no numbers from a drag that starts in the gutter", async () => {
    const { page } = await open({ code: "one\n\n\tthree\nfour", lineNumbers: true });
    const [first, , third] = await boxesOf(page, ".token-line");
    await page.mouse.move(20, first.top + 8);
    await page.mouse.down();
    await page.mouse.move(300, third.top + 8, { steps: 3 });
    await page.mouse.up();
    await page.keyboard.press("ControlOrMeta+c");
    expect(await readClipboard(page)).toBe("one\n\n\tthree");
  });

  it.each([false, true])("keeps the height of blank lines, the last too (numbers: %s)", async (lineNumbers) => {
    const { page } = await open({ code: "\na\n\n\n", lineNumbers });
    expect((await boxesOf(page, ".token-line")).map((box) => box.height)).toEqual([21, 21, 21, 21]);
  });

  it("stretches a mark over the whole scroll width", async () => {
    const { page } = await open({ lineNumbers: true, marks: "2" });
    const scrollWidth = await page.locator("pre").evaluate((pre) => pre.scrollWidth);
    const [[pre], [mark]] = [await boxesOf(page, "pre"), await boxesOf(page, ".line-highlighted")];
    expect(scrollWidth).toBeGreaterThan(3 * pre.width);
    expect(mark.left).toBeCloseTo(pre.left, 0);
    expect(Math.abs(mark.width - scrollWidth)).toBeLessThan(1);
    expect(await styleOf(page.locator(".line-highlighted"), "backgroundColor")).toBe("rgb(36, 42, 61)");
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(PHONE.width);
  });

  it("hangs wrapped text clear of the gutter and the copy button", async () => {
    const { page } = await open({
      code: "x".repeat(200),
      lineNumbers: true,
      startLine: 1000,
      wrap: true,
      copyButton: true,
    });
    const rows = await textBoxes(page.locator(".token-line"));
    const [[number], [button]] = [await boxesOf(page, ".token-line > [aria-hidden]"), await boxesOf(page, "button")];
    expect(rows.length).toBeGreaterThan(4);
    expect(new Set(rows.map((row) => row.left)).size).toBe(1);
    // The number's box includes the gap after it.
    expect(rows[0].left).toBeCloseTo(number.right, 0);
    expect(rows[0].top).toBeGreaterThanOrEqual(button.bottom);
    expect(await page.locator("pre").evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
  });

  it("counts tab stops from the start of the text", async () => {
    const { page } = await open({ code: "\tx\n   x", language: "text", tabSize: 3, lineNumbers: true });
    const [tabbed, spaced] = await Promise.all([0, 1].map((at) => textBoxes(page.locator(".token-line").nth(at))));
    const endOf = (boxes) => Math.max(...boxes.map((box) => box.right));
    expect(endOf(tabbed)).toBeCloseTo(endOf(spaced), 0);
  });

  it("is reached and scrolled by keyboard", async () => {
    const { page } = await open({ title: "a.js", copyButton: true });
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Copy code");
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    await expect.poll(() => page.locator("pre").evaluate((pre) => pre.scrollLeft)).toBeGreaterThan(0);
  });

  it("scrolls under its title when given a height", async () => {
    const css = `${visit.css ?? ""} figure { max-height: 120px }`;
    const { page } = await open({ title: "a.js" }, { css });
    const [[figure], [pre]] = [await boxesOf(page, "figure"), await boxesOf(page, "pre")];
    expect([figure.height, pre.bottom]).toEqual([120, figure.bottom - EDGE]);
    expect(await page.locator("pre").evaluate((pre) => pre.scrollHeight > pre.clientHeight)).toBe(true);
  });

  it("is laid out alike on a right-to-left page", async () => {
    const [ltr, rtl] = await Promise.all(
      ["ltr", "rtl"].map(async (dir) => {
        const { page } = await open({ lineNumbers: true, copyButton: true, marks: "2" }, { dir });
        return boxesOf(page, "main *");
      }),
    );
    expect(rtl).toEqual(ltr);
  });

  it("hydrates every part with a silent console", async () => {
    const { page, messages } = await site.open("Gallery", { props: look, server: true, ...visit });
    await page.getByRole("tab", { name: "counter.css" }).first().click();
    await page.getByRole("switch").click();
    const statuses = await watchStatus(page);
    await page.getByRole("button", { name: "Copy code" }).first().click();
    await expect.poll(statuses).toContain("Copied");
    // The parser would have closed the paragraph at any element that cannot stand in it.
    expect(await page.locator("main p").allTextContents()).toEqual(["Call useState<number>(0) at the top."]);
    expect(messages).toEqual([]);
  });
});

it.each(["", "tl-"])("looks the same with classes as with inline styles (prefix %j)", async (classPrefix) => {
  const css = toCss(themes.tintlineLight, { classPrefix });
  const [inline, classes] = await Promise.all(
    [{ props: { theme: "tintlineLight" } }, { props: { theme: null, classPrefix }, css }].map(async (visit) => {
      const { page } = await site.open("Gallery", { ...visit, viewport: PHONE });
      return page.locator("main :is(figure,figcaption,pre,button,p>code,[aria-hidden])").evaluateAll((all) =>
        all.map((element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          const { color, backgroundColor, borderRadius } = getComputedStyle(element);
          // Inline, these two repeat the background that lies behind them. theme-css.test.ts compares the pixels.
          const background = element.matches("[class*=code-body],[class*=line-number]") ? "" : backgroundColor;
          return [element.tagName, ...[x, y, width, height].map(Math.round), color, background, borderRadius].join();
        }),
      );
    }),
  );
  expect(inline.length).toBeGreaterThan(50);
  expect(classes).toEqual(inline);
});

describe("the copy button", () => {
  async function copy(setUp = "", props = {}) {
    const { page } = await site.open("CodeBlock", {
      props: { code: `${SOURCE}\n`, copyButton: true, lineNumbers: true, ...props },
    });
    await writeClipboard(page, "before");
    await page.evaluate(`${setUp}; 0`);
    const statuses = await watchStatus(page);
    await page.getByRole("button").press("Enter");
    return { page, statuses };
  }
  const REFUSE = `navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))`;

  it.each([
    ["the Clipboard API", ""],
    ["the copy command, where the API refuses", REFUSE],
  ])("copies with %s, and says so for a while", async (_, setUp) => {
    const { page, statuses } = await copy(setUp);
    await expect.poll(statuses).toEqual(["", "Copied", ""]);
    expect(await page.locator("button:focus").count()).toBe(1);
    expect(await readClipboard(page)).toBe(SOURCE);
  });

  it("announces a failure, in the caller's words", async () => {
    const { page, statuses } = await copy(`${REFUSE}; document.execCommand = () => false`, {
      labels: { copyFailed: "Nein" },
    });
    await expect.poll(statuses).toEqual(["", "Nein", ""]);
    expect(await readClipboard(page)).toBe("before");
  });
});

describe("tabs", () => {
  it("follow the keyboard, and bring the chosen tab into sight", async () => {
    const { page } = await site.open("Files", { props: { commentSwitch: true }, viewport: PHONE });
    await page.keyboard.press("Tab");
    await page.keyboard.press("End");
    expect(await page.getByRole("tabpanel", { name: "package.json" }).textContent()).toBe('{ "private": true }');
    const [[list], [tab]] = [await boxesOf(page, "[role=tablist]"), await boxesOf(page, "[role=tab]:focus")];
    expect(tab.right).toBeLessThan(list.right + 1);
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").getAttribute("role")).toBe("switch");
    await page.keyboard.press("Tab");
    expect(await page.locator("[role=tabpanel] pre:focus").count()).toBe(1);
  });

  it("underline only the chosen tab, and stay in place", async () => {
    const { page } = await site.open("Files");
    const before = await boxesOf(page, "[role=tab]");
    await page.getByRole("tab").nth(1).click();
    const widths = page
      .getByRole("tab")
      .evaluateAll((all) => all.map((tab) => getComputedStyle(tab).borderBottomWidth));
    expect(await widths).toEqual(["0px", "2px", "0px"]);
    expect(await boxesOf(page, "[role=tab]")).toEqual(before);
  });

  it("copy the chosen tab as it is shown", async () => {
    const { page } = await site.open("Files", {
      props: { commentSwitch: true, copyButton: true, defaultValue: "counter.css" },
    });
    await page.getByRole("switch").click();
    await page.getByRole("button", { name: "Copy code" }).click();
    await expect.poll(() => readClipboard(page)).toBe("button {\n  border-radius: 50%;\n}");
  });
});

// Only Chromium can be told to prefer another scheme.
it.runIf(engine === "chromium")("switches between light and dark by CSS alone", async () => {
  const { page } = await site.open("Switching", { server: true, css: ":root { color-scheme: light dark }" });
  const html = await page.locator("main").innerHTML();
  for (const [colorScheme, theme] of [
    ["dark", "tintlineDark"],
    ["light", "tintlineLight"],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    const alone = (await site.open("Gallery", { props: { theme } })).page;
    for (const [selector, name] of [
      ["pre", "backgroundColor"],
      ["figcaption", "backgroundColor"],
      ["button", "color"],
      ["text=import", "color"],
      [".token-line > [aria-hidden]", "color"],
    ]) {
      expect(await styleOf(page.locator(selector), name)).toBe(await styleOf(alone.locator(selector), name));
    }
  }
  expect(await page.locator("main").innerHTML()).toBe(html);
});

describe("a language that loads on demand", () => {
  const props = {
    code: "defmodule A do\n\n  # Twice.\n  def f(x), do: x * 2\nend",
    language: "elixir",
    lineNumbers: true,
  };
  const isColoured = (page) =>
    page.locator("span").evaluateAll((all) => all.filter((span) => /^defmodule\s*$/.test(span.textContent)).length);

  it("hydrates with a silent console", async () => {
    const { page, messages } = await site.open("Lazy", { props, server: true });
    await expect.poll(() => isColoured(page)).toBe(1);
    expect(messages).toEqual([]);
  });

  it("moves nothing when it arrives, and keeps the selection", async () => {
    const { page, messages } = await site.open("Lazy", { props: { ...props, waits: true }, server: true });
    const before = await boxesOf(page, "pre, .token-line, p");
    await page.evaluate(`{
      const text = document.querySelector(".token-line").lastChild;
      getSelection().setBaseAndExtent(text, 3, text, 11);
    }`);
    expect(await isColoured(page)).toBe(0);
    await page.evaluate("fixture.releaseLanguage()");
    await expect.poll(() => isColoured(page)).toBe(1);
    expect(await boxesOf(page, "pre, .token-line, p")).toEqual(before);
    expect(await page.evaluate("getSelection().toString()")).toBe("module A");
    expect(messages).toEqual([]);
  });
});

it.each([
  ["markup and entities", `<script>alert("&amp;")</script> '</pre>' <!--`],
  ["mixed line ends, NUL and blank lines", "\r\n\ra\0b\r\n\0\n\n\n"],
  ["nothing", ""],
])("hydrates %s", async (_, code) => {
  const { page, messages } = await site.open("CodeBlock", { props: { code, language: "html" }, server: true });
  const shown = code.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  // HTML cannot hold NUL.
  const withoutNul = (text) => text.replaceAll("\0", "").replaceAll("\uFFFD", "");
  expect(withoutNul(await page.locator("pre").textContent())).toBe(withoutNul(shown));
  expect(messages).toEqual([]);
});

describe("axe", () => {
  it.each(["tintlineLight", "tintlineDark"])("finds nothing under %s", async (theme) => {
    const { page } = await site.open("Gallery", { props: { theme } });
    await page.getByRole("button", { name: "Copy code" }).first().click();
    expect(await axeViolations(page)).toEqual([]);
  });

  it("finds nothing in the gutter and the controls under the default theme", async () => {
    expect(await axeViolations((await site.open("Controls")).page)).toEqual([]);
  });
});

describe.each([18, 19] as const)("React %i", (react) => {
  let own: typeof site;
  beforeAll(async () => void (own = await startSite(FIXTURE, "development", react)));
  afterAll(() => own.close());

  it("gives className, style, ref and other props to the outermost element", async () => {
    const { page, messages } = await own.open("WithRefs", { server: true });
    expect(await page.evaluate("fixture.version")).toMatch(`${react}.`);
    const roots = await page.evaluate(`fixture.refs.map(({ current: root }) =>
      [root.parentElement.tagName, root.tagName, root.id, root.classList.contains("mine"), root.style.opacity].join())`);
    expect(roots).toEqual(["PRE", "FIGURE", "CODE", "DIV", "PRE"].map((tag, at) => `MAIN,${tag},root${at},true,0.5`));
    expect(messages).toEqual([]);
  });

  it("hydrates the HTML that Highlight wrote on the server, and goes on from it", async () => {
    const { page, messages } = await own.open("Usual", { server: true });
    await page.evaluate(`rerender({ code: "let a" })`);
    expect(await page.locator("pre").textContent()).toBe("let a");
    expect(messages).toEqual([]);
  });

  it("hydrates, and changes any setting, with a silent console", async () => {
    const gallery = await own.open("Gallery", { server: true });
    await gallery.page.getByRole("tab").nth(1).click();
    await gallery.page.evaluate(`rerender({ theme: "nightOwl" }), rerender({ theme: null })`);
    const { page, messages } = await own.open("CodeBlock", { props: { code: SOURCE, language: "js" }, server: true });
    await page.evaluate(`for (const copyButton of [false, true]) {
      for (const change of [{ title: "a" }, { wrap: true }, { lineNumbers: true }, { marks: { inserted: 1 } }, { marks: "1" }, {}]) {
        rerender({ copyButton, ...change });
      }
    }`);
    expect([...gallery.messages, ...messages]).toEqual([]);
  });
});
