import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { BrowserContextOptions, Page } from "playwright-core";
import { launchChromium, messagesOf } from "./chromium";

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
export async function startSite(fixture: URL, mode: "development" | "production" = "development", react: 18 | 19 = 19) {
  const files = new Map<string, { type: string; body: string; csp?: string }>([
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
  const browser = await launchChromium();
  let renderer: ReturnType<typeof loadServerRenderer> | undefined;

  return {
    /** Shows one of the fixture's components. `messages` collects all that the console says, and uncaught errors. */
    async open(name: string, { props, server, csp, css = "", dir = "ltr", ...options }: Visit = {}) {
      const path = `/${files.size}`;
      const html = server ? (await (renderer ??= loadServerRenderer(fixture, mode, react)))(name, props) : "";
      const visit = JSON.stringify({ name, props, server }).replaceAll("<", "\\u003c");
      files.set(`${path}.css`, { type: "text/css", body: css });
      files.set(path, {
        type: "text/html",
        csp,
        body: `<!doctype html><html lang="en" dir="${dir}"><title>${name}</title>
          <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="${path}.css">
          <header><h1>${name}</h1></header><main>${html}</main>
          <script id="visit" type="application/json">${visit}</script><script src="/app.js"></script>`,
      });

      const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
      const messages = messagesOf(page);
      const crash = new Promise((resolve) => page.on("pageerror", resolve));
      await page.goto(origin + path);
      await Promise.race([page.waitForFunction(() => "isReady" in window), crash]);
      return { page, messages };
    },
    /** Closes the pages that are open. */
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    async close() {
      await browser.close();
      http.close();
    },
  };
}

export const readClipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

/** What axe finds wrong with the page, a line for each element. */
export async function axeViolations(page: Page): Promise<string[]> {
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate("axe.run()");
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
