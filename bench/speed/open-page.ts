import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Browser, Page } from "playwright-core";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** A script that gives a module in `pages`, built on `dist`, to the page as `subjects`. */
export async function bundlePage(name: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as page from "./pages/${name}"; window.subjects = { ...page };`,
      resolveDir: here("."),
    },
    alias: {
      "@tintline/react": here("../../dist/index.js"),
      "@tintline/react/pre": here("../../dist/pre.js"),
      "@tintline/react/hooks": here("../../dist/hooks.js"),
      "@tintline/react/virtual": here("../../dist/virtual.js"),
      "@tintline/react/diff": here("../../dist/diff.js"),
      "@tintline/react/react-syntax-highlighter": here("../../dist/react-syntax-highlighter.js"),
    },
    define: { "process.env.NODE_ENV": '"production"', global: "globalThis" },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/** A new tab keeps the machine busy for a while, which would count against whatever is timed first. */
export const settle = (page: Page): Promise<void> => page.waitForTimeout(1500);

export async function openScript(browser: Browser, script: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.setContent("<!doctype html><body>");
  await page.addScriptTag({ content: script });
  await settle(page);
  return page;
}
