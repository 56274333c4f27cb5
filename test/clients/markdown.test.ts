import { beforeAll, describe, expect, test } from "vitest";
import type { App } from "../packed/apps";
import { buildWithVite } from "./vite-app";
import { DRACULA_STRING, visitFolder } from "./visit";

async function copied(page) {
  await page.getByRole("button", { name: "Copy code" }).click();
  await page.getByText("Copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("an MDX page", async () => {
  const app = buildWithVite("mdx", 19, ["@mdx-js/rollup@3"], {
    imports: `import mdx from "@mdx-js/rollup"; import { remarkFenceMeta } from "tintline/markdown";`,
    plugin: `{ ...mdx({ remarkPlugins: [remarkFenceMeta] }), enforce: "pre" }`,
  });
  const { page, messages, colorOf } = await visitFolder(app, "dist");
  expect([await colorOf("hi"), await colorOf("inline", "p")]).toEqual([DRACULA_STRING, DRACULA_STRING]);
  expect(await page.locator("figcaption").textContent()).toBe("greet.rb");
  expect(await page.locator(".line-highlighted.line-deleted").count()).toBe(1);
  expect(await copied(page)).toBe('say("hi")');
  expect(messages).toEqual([]);
});

describe("a chat", () => {
  let app: App;
  beforeAll(() => {
    app = buildWithVite("chat", 19, ["streamdown@2", "@assistant-ui/react", "@assistant-ui/react-markdown"]);
  });

  const LINES = ['say("hi")', "a = `", "b`"];
  const ANSWER = `Here:\n\n\`\`\`js title="a.js"\n${LINES.join("\n")}\n\`\`\`\n\nDone.`;

  test.each(["Streamdown", "assistant-ui"])("streams an answer through %s", async (host) => {
    const { page, messages, colorOf } = await visitFolder(app, "dist");
    // A busy machine must not outlast the time for which a doubtful line is held back.
    await page.evaluate(() => {
      const { setTimeout } = window;
      (window as any).setTimeout = (run, delay = 0) => (delay < 1000 ? setTimeout(run, delay) : 0);
    });
    const show = (end) => page.evaluate(([...args]) => (window as any).show(...args), [host, ANSWER.slice(0, end)]);
    const lines = page.locator(".token-line");
    const secondLine = ANSWER.indexOf("a = ") + 1;
    for (let end = 1; end <= secondLine; end++) await show(end);

    await expect.poll(() => lines.count()).toBe(2);
    const first = await lines.first().elementHandle();
    await first.evaluate((line) => getSelection().selectAllChildren(line.firstChild));
    const shown = new Set<string>();
    for (let end = secondLine; end <= ANSWER.length; end++) {
      await show(end);
      shown.add((await lines.allTextContents()).join("").trimEnd());
    }
    await page.getByText("Done.").waitFor();

    expect([...shown].filter((code) => !LINES.join("\n").startsWith(code))).toEqual([]);
    expect(await page.locator("pre").textContent()).toBe(LINES.join("\n"));
    expect(await first.evaluate((line) => [line.isConnected, `${getSelection()}`])).toEqual([true, "say"]);
    expect(await colorOf("hi")).toBe(DRACULA_STRING);
    expect(await page.locator("figcaption").textContent()).toBe("a.js");
    expect(await copied(page)).toBe(LINES.join("\n"));
    expect(messages).toEqual([]);
  });

  test.each(["Streamdown", "Streamdown with inlineCode"])("leaves a diagram to the renderer of %s", async (host) => {
    const { page, messages } = await visitFolder(app, "dist");
    await page.evaluate((name) => (window as any).show(name, "```mermaid\ngraph TD\n```"), host);
    expect(await page.locator("samp").textContent()).toBe("graph TD\n");
    expect(await page.locator("pre").count()).toBe(0);
    expect(messages).toEqual([]);
  });
});
