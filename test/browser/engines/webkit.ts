import { spawn } from "node:child_process";
import { Builder, Key, type WebDriver, type WebElement } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import type { Box, Driver, Input, Size, Tab } from "./driver";
import { programFor } from "./programs";

const SCREEN = { width: 1400, height: 1700 };
const PATIENCE_MILLISECONDS = 600_000;

const KEYS = {
  ArrowDown: Key.ARROW_DOWN,
  ArrowLeft: Key.ARROW_LEFT,
  ArrowRight: Key.ARROW_RIGHT,
  ArrowUp: Key.ARROW_UP,
  Backspace: Key.BACK_SPACE,
  Enter: Key.RETURN,
  PageDown: Key.PAGE_DOWN,
  PageUp: Key.PAGE_UP,
};

const codeOf = (key: string): string => (key.length === 1 ? key : (KEYS[key] ?? Key[key.toUpperCase()]));

function send(session: WebDriver, inputs: Input[]): Promise<void> {
  const actions = session.actions({ async: true });
  for (const input of inputs) {
    if ("key" in input) actions[input.type](codeOf(input.key));
    else if (input.type === "mouseMove") actions.move({ x: Math.round(input.x), y: Math.round(input.y), duration: 0 });
    else if (input.type === "mouseDown") actions.press();
    else actions.release();
  }
  return actions.perform();
}

function addFrame(url: string, { width, height }: Size) {
  const frame = Object.assign(document.createElement("iframe"), { src: url, width, height });
  frame.style.cssText = "position:fixed;top:0;left:0;border:0;background:white";
  document.body.append(frame);
  return new Promise((resolve) => (frame.onload = () => resolve(frame)));
}

function raiseFrame(frame: HTMLIFrameElement) {
  for (const other of document.querySelectorAll("iframe")) other.style.zIndex = other === frame ? "1" : "0";
  frame.contentWindow.focus();
}

/** An empty element over `clip`, since the driver takes pictures of elements. */
function addArea({ x, y, width, height }: Box) {
  const area = document.documentElement.appendChild(document.createElement("div"));
  area.style.cssText = `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
  const { top, left, bottom, right } = area.getBoundingClientRect();
  if (top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth) return area;
  area.remove();
  throw new Error("WebKit pictures only what is in sight. Give the page a larger viewport.");
}

/**
 * The driver waits for the next paint, which on a still page never comes. And where a partial paint ends, as beside a
 * fading scrollbar, a curve gets other shades. So the whole window is painted again and again, by a colour that
 * changes behind the frames.
 */
async function startRepainting() {
  parent.document.body.animate({ backgroundColor: ["white", "black"] }, { duration: 1000, iterations: Infinity });
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

function stopRepainting() {
  for (const animation of parent.document.body.getAnimations()) animation.cancel();
}

async function photograph(session: WebDriver, clip: Box): Promise<Buffer> {
  const area = await session.executeScript<WebElement>(addArea, clip);
  await session.executeScript(startRepainting);
  const image = await area.takeScreenshot();
  await session.executeScript(stopRepainting);
  await session.executeScript("arguments[0].remove()", area);
  return Buffer.from(image, "base64");
}

/** A page is a frame in the one window, which cannot be made as narrow as a phone. */
async function openFrame(session: WebDriver, url: string, viewport: Size): Promise<Tab> {
  await session.switchTo().defaultContent();
  const host = new URL("/", url).href;
  if ((await session.getCurrentUrl()) !== host) await session.get(host);
  const frame = await session.executeScript<WebElement>(addFrame, url, viewport);
  const tab: Tab = {
    async activate() {
      await session.switchTo().defaultContent();
      await session.executeScript(raiseFrame, frame);
      await session.switchTo().frame(frame);
    },
    run: (body) => session.executeScript(`return (async () => { ${body}\n })()`),
    send: (inputs) => send(session, inputs),
    screenshot: (clip) => photograph(session, clip),
    async close() {
      await session.switchTo().defaultContent();
      await session.executeScript("arguments[0].remove()", frame);
    },
  };
  await tab.activate();
  return tab;
}

/** WebKitGTK has no headless mode, so it gets a display, and with that a clipboard, of its own. */
export async function launchWebKit(): Promise<Driver> {
  const port = await findFreePort("127.0.0.1");
  const screen = `-screen 0 ${SCREEN.width}x${SCREEN.height}x24`;
  const server = spawn("xvfb-run", ["-a", "-s", screen, programFor("webkit"), `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    // Without a graphics card, compositing is emulated, and slow.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  const failure = new Promise<never>((_, reject) => {
    server.on("error", reject).on("exit", (code) => reject(new Error(`xvfb-run ended with the code ${code}.`)));
  });
  // The group holds the display, the driver and the browser.
  const stop = () => void (server.pid && server.exitCode === null && process.kill(-server.pid));
  process.once("exit", stop);

  const address = `http://127.0.0.1:${port}`;
  await Promise.race([waitForServer(address, PATIENCE_MILLISECONDS), failure]);
  const session = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(address)
    .withCapabilities({ browserName: "MiniBrowser", timeouts: { script: PATIENCE_MILLISECONDS } })
    .build();
  // With no window manager, the focus is wherever the pointer rests, so the window must cover it.
  await session.manage().window().setRect(SCREEN);

  return {
    open: (url, viewport) => openFrame(session, url, viewport),
    async close() {
      process.off("exit", stop);
      await session.quit().finally(stop);
    },
  };
}
