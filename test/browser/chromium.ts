import { chromium, type Page } from "playwright-core";
import { programFor } from "./engines/programs";

export function launchChromium(hasScrollbars = false) {
  return chromium.launch({
    executablePath: programFor("chromium"),
    ignoreDefaultArgs: hasScrollbars ? ["--hide-scrollbars"] : [],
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
