import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import tailwind from "@tailwindcss/vite";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { layoutCss } from "../../packages/core/src/stylesheet/layout-css";
import { axeViolations, engine, readClipboard, startSite } from "./harness";

/** Our sheet and then the story's, as Vite's production build leaves them. */
async function buildSheets() {
  const folder = mkdtempSync(join(tmpdir(), "tintline-"));
  const app = fileURLToPath(new URL("../../stories/styling/app.css", import.meta.url));
  writeFileSync(join(folder, "style.css"), layoutCss());
  writeFileSync(join(folder, "main.js"), `import "./style.css"; import ${JSON.stringify(app)};`);
  const options = { outDir: "out", rollupOptions: { input: join(folder, "main.js") } };
  const { output } = (await build({ root: folder, logLevel: "error", plugins: [tailwind()], build: options })) as any;
  const css = readFileSync(
    join(folder, "out", output.find(({ fileName }) => fileName.endsWith(".css")).fileName),
    "utf8",
  );
  rmSync(folder, { recursive: true });
  return css;
}

let site: Awaited<ReturnType<typeof startSite>>;
let withTailwind: string;
beforeAll(async () => {
  [site, withTailwind] = await Promise.all([
    startSite(new URL("./fixtures/styling.tsx", import.meta.url)),
    buildSheets(),
  ]);
});
afterEach(() => site.closePages());
afterAll(() => site.close());

const PHONE = { width: 375, height: 900 };
const stylesOf = (page, selector, name) =>
  page.locator(selector).evaluateAll((all, name) => all.map((element) => getComputedStyle(element)[name]), name);

/** The place in its block, the size and the type of every part. */
const layoutOf = (page) =>
  page.locator(".code-root [class]:not(details :not(summary, summary *))").evaluateAll((all) =>
    all.map((element) => {
      const root = element.closest(".code-root").getBoundingClientRect();
      const { x, y, width, height } = element.getBoundingClientRect();
      const { color, fontSize, fontWeight } = getComputedStyle(element);
      const box = [x - root.x, y - root.y, width, height].map(Math.round);
      return [element.classList[0], ...box, color, fontSize, fontWeight].join();
    }),
  );

describe("looks as the default does", () => {
  const RESET = "* { margin: 0; padding: 0; box-sizing: border-box } pre, code { font-size: 20px; background: red }";
  const page = "body { margin: 0; font: 16px/1.5 serif } section { width: 360px }";
  let expected;
  beforeAll(async () => {
    expected = await layoutOf((await site.open("Each", { css: page, viewport: PHONE })).page);
    expect(expected.length).toBeGreaterThan(60);
  });

  it.each([
    ["unstyled, with the stylesheet", { unstyled: true }, () => layoutCss()],
    ["unstyled, under a reset that has no layer", { unstyled: true }, () => layoutCss() + RESET],
    ["unstyled, in Tailwind's prose", { unstyled: true, around: "prose" }, () => withTailwind],
    ["inline, in Tailwind's prose", { around: "prose" }, () => withTailwind],
  ])("%s", async (_, props, css) => {
    const opened = await site.open("Each", { props, css: css() + page, viewport: PHONE });
    expect(await layoutOf(opened.page)).toEqual(expected);
  });
});

it("gives way to Tailwind's utilities, and copies from an app's own button", async () => {
  const { page, messages } = await site.open("AppPage", { css: withTailwind, server: true });
  const [root, pre] = [".code-root:first-of-type", ".code-root:first-of-type pre"];
  expect(await stylesOf(page, root, "borderTopLeftRadius")).toEqual(["12px"]);
  expect(await stylesOf(page, root, "marginBottom")).toEqual(["24px"]);
  expect(await stylesOf(page, pre, "fontSize")).toEqual(["13px"]);
  expect(await stylesOf(page, ".rounded-none", "borderTopWidth")).toEqual(["2px"]);
  expect(await stylesOf(page, ".rounded-none .code-header", "fontWeight")).toEqual(["600"]);
  await page.getByRole("button", { name: "Copy code" }).nth(1).click();
  await expect.poll(() => readClipboard(page)).toBe("npm install tintline");
  expect(messages).toEqual([]);
});

it("takes its radius, border, padding and font from variables", async () => {
  const variables =
    "--tintline-radius: 0; --tintline-border: 3px solid; --tintline-padding-inline: 0; --tintline-font-size: 10px";
  const { page } = await site.open("Each", { props: { unstyled: true }, css: `${layoutCss()} main { ${variables} }` });
  const valuesOf = async (selector, name) => [...new Set(await stylesOf(page, selector, name))];
  expect(await valuesOf(".code-root", "borderTopLeftRadius")).toEqual(["0px"]);
  expect(await valuesOf(".code-root", "borderTopWidth")).toEqual(["3px"]);
  expect(await valuesOf(".token-line", "fontSize")).toEqual(["10px"]);
  const offsets = await page
    .locator("pre:has(.line-number)")
    .evaluateAll((all) =>
      all.map((pre) => pre.querySelector(".line-number").getBoundingClientRect().x - pre.getBoundingClientRect().x),
    );
  expect(offsets).toEqual([0, 0, 0, 0]);
});

it.each([false, true])("does what `style` says, with unstyled %s", async (unstyled) => {
  const style = { padding: "10px 30px", background: "transparent", fontSize: 20, borderRadius: 15 };
  const { page, messages } = await site.open("Each", { props: { unstyled, style }, css: unstyled ? layoutCss() : "" });
  await page.evaluate(`rerender({ theme: "tintlineLight" })`);
  const valuesOf = async (selector, name) => [...new Set(await stylesOf(page, selector, name))];
  expect(await valuesOf(".code-root, pre, .line-number", "backgroundColor")).toEqual(["rgba(0, 0, 0, 0)"]);
  expect(await valuesOf(".code-root", "borderTopLeftRadius")).toEqual(["15px"]);
  expect(await valuesOf(".token-line", "fontSize")).toEqual(["20px"]);
  expect(await valuesOf("pre", "paddingTop")).toEqual(["10px"]);
  expect(await valuesOf(".line-number", "paddingLeft")).toEqual(["30px"]);
  expect(await valuesOf(".token-line", "paddingRight")).toEqual(["30px"]);
  expect(messages).toEqual([]);
});

it.each([false, true])(
  "moves a first line that reaches the floating button below it, with unstyled %s",
  async (unstyled) => {
    const props = { code: "short", language: "text", copyButton: true, unstyled };
    const { page } = await site.open("CodeBlock", { props, css: unstyled ? layoutCss() : "", viewport: PHONE });
    const isBelow = async () => {
      const [button, line] = await Promise.all(
        ["button", ".token-line"].map((each) => page.locator(each).boundingBox()),
      );
      return line.y >= button.y + button.height;
    };
    expect(await isBelow()).toBe(false);
    await page.evaluate(`rerender({ code: "x".repeat(37) })`);
    expect(await isBelow()).toBe(true);
  },
);

it("keeps the focus and the text of a form in a note while the code streams, and never copies it", async () => {
  const { page, messages } = await site.open("Reply", { props: { code: "a;\nlet b" }, viewport: PHONE });
  await page.locator("input").click();
  await page.keyboard.type("on");
  const code = `a;\nlet b = "${"word ".repeat(30)}";\n${"c;\n".repeat(20)}d;`;
  for (const length of [12, 170, code.length])
    await page.evaluate(`rerender({ code: ${JSON.stringify(code.slice(0, length))} })`);
  await page.keyboard.type("e");
  expect(await page.evaluate("document.activeElement.value")).toBe("one");
  const note = await page.locator("[role=note]").boundingBox();
  expect(note.x + note.width).toBeLessThan(PHONE.width);

  await page.evaluate(
    `(document.activeElement.blur(), getSelection().selectAllChildren(document.querySelector("pre")))`,
  );
  await page.keyboard.press("ControlOrMeta+c");
  expect(await readClipboard(page)).toBe(code);
  expect(messages).toEqual([]);
});

it.runIf(engine === "chromium").each([false, true])(
  "the story fits a phone and passes axe, dark %s",
  async (isDark) => {
    const { page } = await site.open("AppPage", { props: { isDark }, css: withTailwind, viewport: PHONE });
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(PHONE.width);
    expect(await axeViolations(page)).toEqual([]);
  },
);
