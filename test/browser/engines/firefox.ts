import puppeteer, { type KeyInput, type Page } from "puppeteer-core";
import type { Driver, Input } from "./driver";
import { programFor } from "./programs";

/** Starting a process for each tab would take longer than the test in it. */
const ONE_PROCESS = {
  "fission.autostart": false,
  "dom.ipc.processCount": 1,
  "dom.ipc.keepProcessesAlive.web": 1,
  "dom.ipc.processPrelaunch.enabled": false,
  "browser.newtab.preload": false,
};

function send({ keyboard, mouse }: Page, input: Input) {
  switch (input.type) {
    case "keyDown":
      return keyboard.down(input.key as KeyInput);
    case "keyUp":
      return keyboard.up(input.key as KeyInput);
    case "mouseMove":
      return mouse.move(input.x, input.y);
    case "mouseDown":
      return mouse.down();
    case "mouseUp":
      return mouse.up();
  }
}

export async function launchFirefox(): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: programFor("firefox"),
    // Its own request for an icon would break a strict CSP.
    extraPrefsFirefox: { ...ONE_PROCESS, "browser.chrome.site_icons": false },
    timeout: 0,
  });
  return {
    async open(url, viewport) {
      const page = await browser.newPage();
      await page.setViewport(viewport);
      await page.goto(url, { timeout: 0 });
      return {
        activate: () => page.bringToFront(),
        run: (body) => page.evaluate(`(async () => { ${body}\n })()`),
        async send(inputs) {
          for (const input of inputs) await send(page, input);
        },
        screenshot: async (clip) => Buffer.from(await page.screenshot({ clip })),
        close: () => page.close(),
      };
    },
    close: () => browser.close(),
  };
}
