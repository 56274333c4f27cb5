import { toCss } from "@tintline/core";
import { themes } from "@tintline/themes";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { findDrift } from "./caret-drift";
import { axeViolations, engine, startSite, STRICT_CSP, writeClipboard } from "./harness";

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(new URL("./fixtures/code-editor.tsx", import.meta.url))));
afterEach(() => site.closePages());
afterAll(() => site.close());

/** Only its DevTools protocol can play an input method or a touch keyboard. */
const itInChromium = it.runIf(engine === "chromium");

/** WebKit leaves these keys to the menu of the browser around it, and the one under test has no menu. */
const MENU_COMMANDS = { "Control+z": "undo", "Control+Shift+z": "redo" };

async function open(name, props = {}, visit = {}) {
  const { page, messages } = await site.open(name, { props, ...visit });
  const input = page.locator("textarea");
  return {
    page,
    messages,
    input,
    async press(...keys) {
      for (const key of keys) {
        if (engine === "webkit" && key in MENU_COMMANDS)
          await page.evaluate(`document.execCommand("${MENU_COMMANDS[key]}")`);
        else await page.keyboard.press(key);
      }
    },
    select: (start, end = start) =>
      input.evaluate((element: any, range) => (element.focus(), element.setSelectionRange(...range)), [start, end]),
    selection: () => input.evaluate((element: any) => [element.selectionStart, element.selectionEnd]),
    log: () => page.evaluate("fixture.log"),
    /** Both the textarea and the highlighted text hold this code. */
    async shows(code) {
      const texts = `[document.querySelector("textarea").value,
        Array.from(document.querySelectorAll(".token-line"), (line) => line.textContent).join("")]`;
      await expect.poll(() => page.evaluate(texts)).toEqual([code, `${code}\n`]);
    },
  };
}

describe.each(["Controlled", "Uncontrolled"])("%s", (name) => {
  it("highlights what is typed, and keeps the indentation", async () => {
    const { page, input, press, shows, messages } = await open(name, { theme: null });
    await input.focus();
    await page.keyboard.type("if (a) {\n");
    await press("Tab");
    await page.keyboard.type("b;\nreturn\n");
    await press("Shift+Tab", "}");
    await shows("if (a) {\n  b;\n  return\n}");
    expect(await page.locator(".keyword").allTextContents()).toEqual(["if", "return"]);
    expect(messages).toEqual([]);
  });

  it.each([
    ["Tab", [3, 3], "  a \n  b"],
    ["Tab", [2, 7], "    a\n    b"],
    ["Shift+Tab", [2, 7], "a\nb"],
    ["Enter", [3, 3], "  a\n  \n  b"],
  ])("undoes and redoes %s at %j", async (key, [start, end], changed) => {
    const { select, press, shows } = await open(name, { defaultValue: "  a\n  bc" });
    await select(8);
    await press("Backspace");
    await select(start, end);
    await press(key);
    await shows(changed);
    await press("Control+z");
    await shows("  a\n  b");
    await press("Control+z");
    await shows("  a\n  bc");
    await press("Control+Shift+z", "Control+Shift+z");
    await shows(changed);
  });

  it("undoes a run of typing as a bare textarea does", async () => {
    const { page, select, press, shows } = await open(name, { defaultValue: "a " });
    await select(2);
    await page.keyboard.type("typed");
    await shows("a typed");
    await press("Control+z");
    await shows("a ");
    await press("Control+Shift+z");
    await shows("a typed");
  });

  it("agrees with its textarea after a reset in the middle of typing", async () => {
    const { page, select, shows } = await open(name, { defaultValue: "a" });
    await select(1);
    await page.keyboard.type("bc");
    await page.evaluate("document.forms[0].reset()");
    await shows(name === "Controlled" ? "abc" : "a");
  });

  it("takes a paste with CRLF", async () => {
    const { page, select, press, shows, selection } = await open(name, { defaultValue: "a\r\nz" });
    await writeClipboard(page, "b\r\n\tc\r\n");
    await select(2);
    await press("Control+v");
    await shows("a\nb\n\tc\nz");
    expect(await selection()).toEqual([7, 7]);
    await press("Control+z");
    await shows("a\nz");
  });

  itInChromium("leaves an IME its composition and its keys", async () => {
    const { page, select, shows, log } = await open(name, { defaultValue: "  a" });
    const cdp = await page.context().newCDPSession(page);
    await select(3);
    for (const text of ["に", "にほ", "にほん"]) {
      await cdp.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await shows(`  a${text}`);
    }
    for (const key of ["Tab", "Enter", "Escape"]) {
      await cdp.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, windowsVirtualKeyCode: 229 });
      if (key === "Tab") await page.locator("textarea").focus();
    }
    await cdp.send("Input.insertText", { text: "日本" });
    await shows("  a日本");
    expect(await log()).toEqual(["enter"]);
  });
});

itInChromium.each([
  ["inline styles", {}, {}],
  ["toCss under a strict CSP", { theme: null }, { css: toCss(themes.vsDark), csp: STRICT_CSP }],
])("shows the text that an IME composes, and the colours around it, with %s", async (_, props, visit) => {
  const { page, input, select, shows } = await open(
    "Controlled",
    { defaultValue: "let a;\nif (b) c = ;", ...props },
    visit,
  );
  const cdp = await page.context().newCDPSession(page);
  const { x, y } = await input.boundingBox();
  const keywords = () => page.screenshot({ clip: { x, y, width: 50, height: 42 } });
  async function compose(text) {
    await cdp.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await shows(`let a;\nif (b) c = ${text};`);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return page.locator("pre").screenshot();
  }
  await select(18);
  const before = await keywords();
  expect((await compose("にほん")).equals(await compose("あいう"))).toBe(false);
  expect(before.equals(await keywords())).toBe(true);

  await cdp.send("Input.insertText", { text: "日本" });
  await shows("let a;\nif (b) c = 日本;");
  const typed = await open("Controlled", { defaultValue: "let a;\nif (b) c = 日本;", ...props }, visit);
  const [ended, plain] = await Promise.all([page, typed.page].map((page) => page.locator("pre").screenshot()));
  expect(ended.equals(plain)).toBe(true);
});

itInChromium("keeps the indentation for a touch keyboard, which names no key", async () => {
  const { page, input, shows } = await open("Controlled", { defaultValue: "\ta" }, { hasTouch: true, isMobile: true });
  const cdp = await page.context().newCDPSession(page);
  await input.tap();
  await cdp.send("Input.insertText", { text: "bc" });
  await cdp.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Unidentified", windowsVirtualKeyCode: 229 });
  await cdp.send("Input.dispatchKeyEvent", { type: "char", text: "\r" });
  await shows("\tabc\n\t");
});

it("indents a long selection in one step", async () => {
  const code = "a <b> &amp; c\n\n\td\n".repeat(100);
  const { page, select, press, shows, selection } = await open("Controlled", { defaultValue: code });
  await page.evaluate(`window.inputs = 0; document.forms[0].oninput = () => inputs++`);
  await select(0, code.length);
  await press("Tab");
  expect(await page.evaluate("inputs")).toBe(1);
  await shows(code.replace(/^(?=.)/gm, "  "));
  expect(await selection()).toEqual([0, code.length + 400]);
  await press("Control+z");
  await shows(code);
});

it("indents a long selection where the page refuses its Trusted Types policy", async () => {
  const code = "<a>\n".repeat(30);
  const csp = `${STRICT_CSP}; trusted-types 'none'`;
  const { select, press, shows } = await open("Controlled", { defaultValue: code }, { csp });
  await select(0, code.length);
  await press("Tab");
  await shows("  <a>\n".repeat(30));
});

it("loses no text to maxLength", async () => {
  const { select, press, shows } = await open("Controlled", { defaultValue: "a\nb", maxLength: 5 });
  await select(0, 3);
  await press("Tab");
  await shows("a\nb");
});

it("indents with tabs when told to", async () => {
  const { press, shows } = await open("Controlled", { insertSpaces: false });
  await press("Tab", "Tab", "a", "Enter");
  await shows("\ta\n\t");
});

it("lets the colours show through a selection", async () => {
  const { input } = await open("Controlled", { theme: null, classPrefix: "x:" }, { csp: STRICT_CSP });
  const background = await input.evaluate((element) => getComputedStyle(element, "::selection").backgroundColor);
  expect(background).toMatch(/^rgba\(.*, 0\.\d+\)$/);
});

it("gives className and style to the box", async () => {
  const { page } = await open("Controlled", { className: "mine", style: { height: 123 } });
  expect(await page.locator("pre.mine.code-editor").boundingBox()).toMatchObject({ height: 123 });
});

describe("edit mode", () => {
  it("is left by Escape, which keeps the focus and shows it, and then Tab moves on", async () => {
    const { page, press, shows, log } = await open("Controlled", { defaultValue: "a" });
    const focused = () => page.evaluate("document.activeElement.tagName");
    await press("Tab", "Escape");
    expect(await focused()).toBe("TEXTAREA");
    expect(await page.evaluate("getComputedStyle(document.querySelector('pre')).outlineWidth")).toBe("2px");
    await press("Tab");
    expect(await focused()).toBe("BUTTON");
    await shows("a");
    expect(await log()).toEqual(["enter", "exit"]);
  });

  it("is entered again by Enter, a click or typing", async () => {
    const { input, press, shows, log } = await open("Controlled");
    await press("Tab", "Escape", "Enter", "Tab", "Escape");
    await input.click();
    await press("Tab", "Escape", "a", "Tab");
    await shows("    a ");
    expect(await log()).toEqual(["enter", "exit", "enter", "exit", "enter", "exit", "enter"]);
  });

  it("is entered by a click beside the text", async () => {
    const { page, press, log } = await open("Controlled", { lineNumbers: true });
    await page.locator("pre").click({ position: { x: 8, y: 8 } });
    await press("Escape");
    await page.locator("pre").click({ position: { x: 8, y: 8 } });
    expect(await log()).toEqual(["enter", "exit", "enter"]);
  });

  it("ends for good when the editor is disabled", async () => {
    const { page, press, log } = await open("Controlled");
    await press("Tab");
    await page.evaluate("rerender({ disabled: true })");
    await page.waitForFunction("document.activeElement === document.body");
    await page.evaluate("rerender({ disabled: false })");
    expect(await log()).toEqual(["enter", "exit"]);
  });

  it("never starts when read-only", async () => {
    const { page, press, shows, log } = await open("Controlled", { defaultValue: "  a", readOnly: true });
    await press("Tab", "End", "b", "Enter", "Tab");
    expect(await page.evaluate("document.activeElement.tagName")).toBe("BUTTON");
    await shows("  a");
    expect(await log()).toEqual([]);
  });
});

it("gives the textarea to ref, onChange and onKeyDown", async () => {
  const { press, shows, log } = await open("OwnKeys");
  await press("Tab", "a", "Tab");
  await shows("a");
  expect(await log()).toEqual(expect.arrayContaining(["TEXTAREA", "a"]));
});

it.each(["value", "code"])("shows only what `%s` says", async (prop) => {
  const { page, press, shows } = await open("Uncontrolled", { [prop]: "a" });
  await press("Tab", "b", "Tab");
  await shows("a");
  await page.evaluate(`rerender({ ${prop}: "c" })`);
  await page.locator("button").click();
  await shows("c");
});

it("is submitted and reset with its form", async () => {
  const { page, input, shows } = await open("Uncontrolled", { defaultValue: "a" });
  await input.fill("b");
  expect(await page.evaluate("new FormData(document.forms[0]).get('code')")).toBe("b");
  await page.locator("button").click();
  await shows("a");
  await input.fill("b");
  await page.evaluate("document.forms[0].reset()");
  await shows("a");
  await input.fill("c");
  await page.evaluate("rerender({ isResetCancelled: true })");
  await page.locator("button").click();
  await shows("c");
});

describe("the caret", () => {
  const HARD = [
    "",
    "const\tf = (a) => a !== b && c >= d; // if\tx -> y [!code ++]",
    `const s = "😀 👩‍👩‍👧 日本語のテキスト é" + 名前; /* → ∀ ★ ⌘ 漢字 */ ${"call(a, 1), ".repeat(14)}`,
    `\t\t${"x".repeat(130)}${" ".repeat(70)}end`,
    ...Array.from({ length: 110 }, (_, at) => `let v${at} = 1;`),
    "",
  ].join("\r\n");

  const loud = {
    plain: { color: "#000", backgroundColor: "#fff" },
    styles: [
      { types: ["keyword", "comment", "string"], style: { fontWeight: "bold", fontStyle: "italic", color: "#a00" } },
      { types: ["function", "number"], style: { fontSize: "2em", padding: "4px", letterSpacing: "2px" } },
    ],
  };

  const style = { height: 300, width: 500 };
  it.each([
    ["when scrolling", "Controlled", { lineNumbers: true }],
    ["when wrapping", "Controlled", { wrap: true, lineNumbers: true }],
    ["under a theme that changes fonts", "Controlled", { wrap: true, theme: loud }],
    ["with plugins that change text", "WithPlugins", { lineNumbers: true }],
    [
      "with the user's padding and a font with ligatures",
      "Controlled",
      {
        wrap: true,
        theme: loud,
        style: { ...style, padding: 7, fontSize: 13.3, fontFamily: "JetBrains Mono,monospace" },
      },
    ],
  ])("stays on the text %s", async (_, name, props) => {
    const { page, messages } = await open(name, { defaultValue: HARD, style, ...props }, { dir: "ltr" });
    expect(await findDrift(page)).toEqual([]);
    expect(messages).toEqual([]);
  });

  it.each([false, true])("stays on a text so long that its colours are skipped, wrap: %s", async (wrap) => {
    const defaultValue = HARD + "\n".repeat(500) + HARD;
    const props = { defaultValue, wrap, lineNumbers: true, style: { ...style, fontSize: 13.3 } };
    const { page } = await open("Controlled", props);
    expect(await page.locator(".code-editor-colors").count()).toBeGreaterThan(1);
    expect(await findDrift(page)).toEqual([]);
  });

  it.each([false, true])("stays on the text with no theme under a strict CSP, wrap: %s", async (wrap) => {
    const { page, messages, select, press } = await open(
      "Controlled",
      { defaultValue: HARD, theme: null, lineNumbers: true, wrap },
      { server: true, csp: STRICT_CSP, css: `${toCss(loud)}pre{height:300px;width:500px}` },
    );
    await select(0, 2000);
    await press("Tab");
    expect(await page.locator("textarea").inputValue()).toContain("\n  let v50 ");
    expect(await page.locator("main [style]").count()).toBe(0);
    expect(await findDrift(page)).toEqual([]);
    expect(messages).toEqual([]);
  });

  it("is followed by the box, and not by the textarea", async () => {
    const { page, input, press } = await open("Controlled", { style: { width: 200, height: 100 } });
    const gaps = () =>
      page.locator("pre").evaluate((box) => ({
        right: box.scrollWidth - box.clientWidth - box.scrollLeft < 30 && box.scrollLeft > 100,
        bottom: box.scrollHeight - box.clientHeight - box.scrollTop < 20 && box.scrollTop > 50,
      }));
    await input.focus();
    await press("Tab", ...Array(10).fill("Enter"));
    await expect.poll(gaps).toEqual({ right: false, bottom: true });
    await page.keyboard.insertText(`\n\n${"a".repeat(60)}`);
    await expect.poll(gaps).toEqual({ right: true, bottom: true });
    expect(await input.evaluate((element) => [element.scrollLeft, element.scrollTop])).toEqual([0, 0]);
    await press("Control+z", "Control+Home", "Control+Shift+z");
    await expect.poll(gaps).toEqual({ right: true, bottom: true });
  });

  it("stays in sight at each key that is typed past the right edge", async () => {
    const { page, input, press } = await open("Controlled", { style: { width: 200 } });
    const hiddenWidth = () =>
      page.locator("pre").evaluate((box) => {
        const text = new Range();
        text.selectNodeContents(box.querySelector(".token-line"));
        return text.getBoundingClientRect().right - box.getBoundingClientRect().right;
      });
    await input.focus();
    await page.keyboard.type("a".repeat(20));
    for (const key of "bcdefghijk") {
      await press(key);
      await expect.poll(hiddenWidth).toBeLessThanOrEqual(1);
    }
  });

  it("is followed by the page, when the box grows with its text", async () => {
    const { page, press } = await open("Controlled", {}, { viewport: { width: 400, height: 200 } });
    await press("Tab", "Tab", ...Array(15).fill("Enter"));
    const overhang = `document.querySelector("textarea").getBoundingClientRect().bottom - innerHeight`;
    await expect.poll(() => page.evaluate(overhang)).toBeLessThan(5);
  });
});

it("changes only nearby lines and the last numbers for a new line", async () => {
  const code = Array.from({ length: 1000 }, (_, at) => `let v${at};`).join("\n");
  const { page, select, press } = await open("Controlled", { defaultValue: code, lineNumbers: true });
  await select(7);
  await page.evaluate(`window.changes = 0;
    new MutationObserver((records) => (changes += records.length))
      .observe(document.querySelector(".code-editor-text"), { subtree: true, childList: true, characterData: true })`);
  await press("Enter");
  expect(await page.evaluate("changes")).toSatisfy((count: number) => count > 0 && count < 150);
  expect(await page.locator(".code-editor-numbers").textContent()).toMatch(/\n10001001$/);
});

it("hydrates in silence", async () => {
  const code = "\nlet a = `</textarea>`;\r\n";
  const { press, shows, messages } = await open("Uncontrolled", { defaultValue: code }, { server: true });
  await press("Tab", "Control+End", "b");
  await shows("\nlet a = `</textarea>`;\nb");
  expect(messages).toEqual([]);
});

it.each(["tintlineLight", "tintlineDark"])("passes axe under %s", async (name) => {
  const props = { theme: themes[name], lineNumbers: true, placeholder: "Type here", style: { height: 80 } };
  const { page, input } = await open("Controlled", props);
  expect(await page.locator(".code-editor-text").textContent()).toBe("Type here1");
  expect(await axeViolations(page)).toEqual([]);
  await input.fill(`// note\nconst a = f("${"b".repeat(300)}", 1);\n\n\n\n`);
  expect(await axeViolations(page)).toEqual([]);
});
