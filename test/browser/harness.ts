import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { BrowserContextOptions, Page } from "playwright-core";
import { engine, launchBrowser, RECORDER } from "./engines";

export { engine };

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL("../..", import.meta.url));

export const STRICT_CSP = "default-src 'none'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'";

export interface Visit extends BrowserContextOptions {
  /** As JSON. What JSON cannot hold belongs in a component of the fixture. */
  props?: object;
  /** Renders on the server, and hydrates. */
  server?: boolean;
  /** A Content-Security-Policy header. */
  csp?: string;
  /** The page's stylesheet. */
  css?: string;
  dir?: "ltr" | "rtl";
}

const FIRST_SCRIPT = `
  addEventListener("error", () => (window.hasCrashed = true));
  ${engine === "chromium" ? "" : RECORDER}`;

const CLIENT = `
  import { createElement, StrictMode, useEffect } from "react";
  import { flushSync } from "react-dom";
  import { createRoot, hydrateRoot } from "react-dom/client";
  const { name, props, server } = JSON.parse(document.querySelector("#visit").textContent);
  const container = document.querySelector("main");
  function App(props) {
    useEffect(() => void (window.isReady = true), []);
    return createElement(fixture[name], props);
  }
  const app = (changes) => createElement(StrictMode, null, createElement(App, { ...props, ...changes }));
  const root = server ? hydrateRoot(container, app()) : createRoot(container);
  if (!server) root.render(app());
  window.fixture = fixture;
  window.rerender = (changes) => flushSync(() => root.render(app(changes)));`;

const SERVER = `
  import { createElement } from "react";
  import { renderToString } from "react-dom/server";
  export const render = (name, props) => renderToString(createElement(fixture[name], props));`;

const REACT_18 = {
  react: dirname(require.resolve("react-18/package.json")),
  "react-dom": dirname(require.resolve("react-dom-18/package.json")),
};

async function bundle(fixture: URL, source: string, platform: "browser" | "node", mode: string, react: number) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as fixture from ${JSON.stringify(fileURLToPath(fixture))};${source}`,
      resolveDir: root,
    },
    tsconfig: `${root}tsconfig.base.json`,
    alias: react === 18 ? REACT_18 : {},
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    format: platform === "node" ? "cjs" : "iife",
    platform,
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

async function loadServerRenderer(fixture: URL, mode: string, react: number) {
  const module = { exports: {} as { render(name: string, props?: object): string } };
  new Function("module", "require", await bundle(fixture, SERVER, "node", mode, react))(module, require);
  return module.exports.render;
}

/**
 * Bundles a fixture, which is a module that exports components, and serves it on loopback.
 * In a page, `window.fixture` is that module, and `window.rerender(changes)` renders at once with changed props.
 */
export async function startSite(
  fixture: URL,
  mode: "development" | "production" = "development",
  react: 18 | 19 = 19,
  { hasScrollbars = false } = {},
) {
  const files = new Map<string, { type: string; body: string; csp?: string }>([
    ["/", { type: "text/html", body: "<!doctype html>" }],
    ["/first.js", { type: "text/javascript", body: FIRST_SCRIPT }],
    ["/app.js", { type: "text/javascript", body: await bundle(fixture, CLIENT, "browser", mode, react) }],
  ]);
  const http = createServer(({ url = "" }, response) => {
    const { type = "text/plain", body, csp } = files.get(url) ?? {};
    response.setHeader("content-type", `${type}; charset=utf-8`);
    if (csp) response.setHeader("content-security-policy", csp);
    response.end(body);
  });
  await once(http.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(http.address() as { port: number }).port}`;
  const browser = await launchBrowser(hasScrollbars);
  let renderer: ReturnType<typeof loadServerRenderer> | undefined;
  let pageCount = 0;

  function show(path: string, html: string, { csp, dir = "ltr", ...options }: Omit<Visit, "props" | "server" | "css">) {
    const head = `<!doctype html><html lang="en" dir="${dir}"><script src="/first.js"></script>`;
    files.set(path, { type: "text/html", csp, body: head + html });
    return browser.open(origin + path, options);
  }

  const render = async (name: string, props?: object) =>
    (await (renderer ??= loadServerRenderer(fixture, mode, react)))(name, props);

  return {
    /** The server's HTML for one of the fixture's components. */
    render,
    /** Shows one of the fixture's components. `messages` collects all that the console says, and uncaught errors. */
    async open(name: string, { props, server, css = "", ...options }: Visit = {}) {
      const path = `/${pageCount++}`;
      const html = server ? await render(name, props) : "";
      const visit = JSON.stringify({ name, props, server }).replaceAll("<", "\\u003c");
      files.set(`${path}.css`, { type: "text/css", body: css });
      const { page, messages } = await show(
        path,
        `<title>${name}</title>
          <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="${path}.css">
          <header><h1>${name}</h1></header><main>${html}</main>
          <script id="visit" type="application/json">${visit}</script><script src="/app.js"></script>`,
        options,
      );
      await page.waitForFunction(() => "isReady" in window || "hasCrashed" in window);
      return { page, messages };
    },
    /** Shows a page with no React. */
    openHtml: (html: string, options: Parameters<typeof show>[2] = {}) => show(`/${pageCount++}`, html, options),
    /** Closes the pages that are open. */
    closePages: browser.closePages,
    async close() {
      await browser.close();
      http.close();
    },
  };
}

/** Presses keys in a field that holds `text`, selected, and returns what it then holds. */
async function pressInField(page: Page, keys: string, text = ""): Promise<string> {
  await page.evaluate((text) => {
    const focused = document.activeElement as HTMLElement;
    const field = document.body.appendChild(document.createElement("textarea"));
    field.value = text;
    field.focus({ preventScroll: true });
    field.select();
    (window as any).takeField = () => (field.remove(), focused.focus({ preventScroll: true }), field.value);
  }, text);
  await page.keyboard.press(keys);
  return page.evaluate("takeField()");
}

/** Only Chromium lets a test grant a page the clipboard. The others get it as a user does. */
export const readClipboard = (page: Page): Promise<string> =>
  engine === "chromium" ? page.evaluate(() => navigator.clipboard.readText()) : pressInField(page, "ControlOrMeta+v");

export async function writeClipboard(page: Page, text: string): Promise<void> {
  // A field would turn CRLF into LF.
  await page.evaluate((text) => {
    const fill = (event) => (event.clipboardData.setData("text/plain", text), event.preventDefault());
    addEventListener("copy", fill, { once: true });
  }, text);
  await pressInField(page, "ControlOrMeta+c", text);
}

/** What axe finds wrong with the page, a line for each element. */
export async function axeViolations(page: Page, within = "html"): Promise<string[]> {
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(`axe.run(${JSON.stringify(within)})`);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
