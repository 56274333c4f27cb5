import { existsSync } from "node:fs";
import path from "node:path";
import { chromium, type Page } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The browser named by CHROMIUM_PATH, or else the first one on PATH. */
export const chromiumPath = process.env.CHROMIUM_PATH
  ? [process.env.CHROMIUM_PATH].find(existsSync)
  : (process.env.PATH ?? "")
      .split(path.delimiter)
      .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
      .find(existsSync);

export const NO_CHROMIUM = "Chromium was not found. Install it, or set CHROMIUM_PATH.";

export function launchChromium() {
  if (!chromiumPath) throw new Error(NO_CHROMIUM);
  return chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  });
}

/** A list that gets all that the page's console says, and its uncaught errors. */
export function messagesOf(page: Page) {
  const messages: string[] = [];
  page.on("console", (message) => {
    if (!message.text().includes("Download the React DevTools")) messages.push(message.text());
  });
  page.on("pageerror", (error) => messages.push(String(error)));
  return messages;
}
