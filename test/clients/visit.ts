import { preview } from "vite";
import { onTestFinished } from "vitest";
import { launchChromium, messagesOf } from "../browser/chromium";
import type { App } from "../packed/apps";

export const DRACULA_STRING = "rgb(255, 121, 198)";

export const pageWith = (scripts: string) => `<!doctype html><link rel="icon" href="data:,"><main></main>${scripts}`;

/** Opens a page in Chromium. `messages` collects all that the console says, and uncaught errors. */
export async function visit(url: string) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  // Only the test's own time-out ends a wait.
  page.setDefaultTimeout(0);
  const messages = messagesOf(page);
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => {
    // After a reload, a cached script has no body.
    if (response.request().resourceType() === "script" && response.ok()) scripts.push(response.text());
  });
  await page.goto(url, { waitUntil: "networkidle" });
  return {
    page,
    messages,
    /** All the JavaScript that the page has fetched. */
    scripts: async () => (await Promise.all(scripts)).join("\n"),
    /** The colour of the first string in `within` that says this word. Its quotes may be elements of their own. */
    colorOf: (word: string, within = "body") =>
      page
        .locator(within)
        .getByText(RegExp(`^"?${word}"?$`))
        .first()
        .evaluate((element) => getComputedStyle(element).color),
  };
}

/** Serves a folder of the app on loopback, and visits it. */
export async function visitFolder(app: App, outDir: string, path = "") {
  const server = await preview({
    root: app.at("."),
    configFile: false,
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  return visit(server.resolvedUrls.local[0] + path);
}
