import { beforeAll, describe, expect, test } from "vitest";
import { axeViolations } from "../browser/harness";
import { type App, installApp, tarball } from "../packed/apps";
import { expectWorkingGuide } from "./guide";
import { visitFolder } from "./visit";

const env = { ASTRO_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };

let app: App;
beforeAll(() => {
  const packages = [tarball(), "astro@5", "@astrojs/starlight@0.37", "twoslash@0.3", "typescript@5"];
  app = installApp("starlight", packages, new URL("fixtures/starlight", import.meta.url));
  app.run("npx", ["astro", "build"], { env });
});

/** Runs in the page. For each block and for a copy of it outside Starlight's content: the box and look of every element. */
function looksInsideAndOutside() {
  const PROPERTIES = ["color", "background-color", "font", "border", "border-radius", "list-style-type", "tab-size"];
  const looksOf = (root: Element) => {
    const origin = root.getBoundingClientRect();
    return [root, ...root.querySelectorAll("*")]
      .filter((element) => element.checkVisibility())
      .map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const box = [x - origin.x, y - origin.y, width, height].map((length) => Math.round(length * 4) / 4 + 0);
        const style = getComputedStyle(element);
        const added = ["::before", "::after"].map((part) => getComputedStyle(element, part).content);
        return [
          element.tagName,
          element.getAttribute("class"),
          box,
          added,
          PROPERTIES.map((name) => style.getPropertyValue(name)),
        ].join(" ");
      });
  };
  const content = document.querySelector(".sl-markdown-content");
  const outside = content.parentElement.appendChild(document.createElement("div"));
  const blocks = [...content.querySelectorAll(".code-root")];
  return [blocks.map(looksOf), blocks.map((block) => looksOf(outside.appendChild(block.cloneNode(true) as Element)))];
}

describe.each([
  ["Markdown with inline layout", ""],
  ["MDX with the stylesheet", "unstyled/"],
])("in Starlight, %s", (_, path) => {
  test("has tabs, files, titles and hovers, and sends no compiler", async () => {
    const visited = await visitFolder(app, "dist", path);
    await expectWorkingGuide(visited);
    expect(await axeViolations(visited.page, ".sl-markdown-content")).toEqual([]);
  });

  test("a block looks as it does outside the content, with its button in the bar and one arrow on a fold", async () => {
    const { page } = await visitFolder(app, "dist", path);
    for (const width of [1280, 375]) {
      await page.setViewportSize({ width, height: 800 });
      const [inside, outside] = await page.evaluate(looksInsideAndOutside);
      expect(inside.length).toBeGreaterThan(4);
      expect(inside).toEqual(outside);
    }

    const block = page.locator(".sl-markdown-content .code-root", { has: page.locator("details") });
    const [bar, button] = await Promise.all(
      [".code-header", "button"].map((part) => block.locator(part).boundingBox()),
    );
    expect(button.y).toBeGreaterThanOrEqual(bar.y);
    expect(button.y + button.height).toBeLessThanOrEqual(bar.y + bar.height);
    const arrows = await block.locator("summary").evaluate((summary) =>
      [summary, ...summary.querySelectorAll("*")].flatMap((element) => {
        const { display, listStyleType } = getComputedStyle(element);
        const { content } = getComputedStyle(element, "::before");
        return [...(display === "list-item" ? [listStyleType] : []), ...(content === "none" ? [] : [content])];
      }),
    );
    expect(arrows).toEqual(["disclosure-closed"]);
  });
});

test("a build warns while Astro's highlighter is on, and fails for a missing file with its page and line", () => {
  app.write({ "src/content/docs/broken.md": "---\ntitle: Broken\n---\n\nText\n\n<<< ./missing.ts\n" });
  const args = ["astro", "build", "--outDir", "broken"];
  const { status, stdout, stderr } = app.tryRun("npx", args, { env: { ...env, ASTRO_COLOURS: "1" } });
  expect(stdout + stderr).toContain("Set `markdown.syntaxHighlight` to false");
  expect(stdout + stderr).toContain("src/content/docs/broken.md:7: src/content/docs/missing.ts does not exist");
  expect(stdout + stderr).toContain("src/content/docs/broken.md failed");
  expect(status).not.toBe(0);
});
