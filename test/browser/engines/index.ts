import type { BrowserContextOptions, Page } from "playwright-core";
import { launchChromium, messagesOf } from "../chromium";
import type { Driver, Tab } from "./driver";
import { createPage, type WithTab } from "./page";
import type { Engine } from "./programs";

/** Each project in `vitest.config.ts` names its own. */
export const engine = (process.env.BROWSER_ENGINE ?? "chromium") as Engine;

export interface Browser {
  /** Outside Chromium, the page has only what `createPage` gives it, and the one option is `viewport`. */
  open(url: string, options: BrowserContextOptions): Promise<{ page: Page; messages: string[] }>;
  closePages(): Promise<unknown>;
  close(): Promise<void>;
}

/** A page's first script. WebDriver does not report the console, so outside Chromium the page keeps the record. */
export const RECORDER = `{
  window.heard = [];
  for (const level of ["debug", "log", "info", "warn", "error"]) {
    console[level] = (...parts) => String(parts[0]).includes("React DevTools") || heard.push(parts.join(" "));
  }
  addEventListener("error", (event) => heard.push(event.message));
  addEventListener("unhandledrejection", (event) => heard.push(String(event.reason)));
  addEventListener("securitypolicyviolation", (event) => heard.push(event.violatedDirective + " " + event.blockedURI));
}`;

async function throughPlaywright(hasScrollbars: boolean): Promise<Browser> {
  const browser = await launchChromium(hasScrollbars);
  return {
    async open(url, options) {
      const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
      // The test's own limit is the only one.
      page.setDefaultTimeout(0);
      const messages = messagesOf(page);
      await page.goto(url);
      return { page, messages };
    },
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    close: () => browser.close(),
  };
}

function throughDriver(driver: Driver): Browser {
  const tabs = new Set<Tab>();
  let front: Tab | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  // Only one tab has the focus, so jobs run one at a time.
  function inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = queue.then(job);
    queue = result.catch(() => {});
    return result;
  }

  return {
    async open(url, { viewport, ...unknown }) {
      if (Object.keys(unknown).length > 0) throw new Error(`Only Chromium takes ${Object.keys(unknown).join(", ")}.`);
      const tab = await inTurn(async () => (front = await driver.open(url, viewport ?? { width: 1280, height: 720 })));
      tabs.add(tab);
      const messages: string[] = [];
      const withTab: WithTab = (job) =>
        inTurn(async () => {
          if (!tabs.has(tab)) throw new Error("The page is closed.");
          if (front !== tab) await tab.activate();
          front = tab;
          const result = await job(tab);
          messages.push(...((await tab.run("return heard.splice(0)")) as string[]));
          return result;
        });
      return { page: createPage(withTab) as unknown as Page, messages };
    },
    closePages: () =>
      inTurn(async () => {
        for (const tab of tabs) await tab.close();
        tabs.clear();
      }),
    close: () => driver.close(),
  };
}

/** @param hasScrollbars Playwright hides them by default. The other engines always have them. */
export async function launchBrowser(hasScrollbars = false): Promise<Browser> {
  if (engine === "firefox") return throughDriver(await (await import("./firefox")).launchFirefox());
  if (engine === "webkit") return throughDriver(await (await import("./webkit")).launchWebKit());
  return throughPlaywright(hasScrollbars);
}
