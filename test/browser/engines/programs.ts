import { existsSync } from "node:fs";
import path from "node:path";

const PROGRAMS = {
  chromium: { variable: "CHROMIUM_PATH", names: ["chromium", "chromium-browser", "google-chrome"] },
  firefox: { variable: "FIREFOX_PATH", names: ["firefox-esr", "firefox"] },
  webkit: { variable: "WEBKIT_DRIVER_PATH", names: ["WebKitWebDriver"] },
};

export type Engine = keyof typeof PROGRAMS;

/** The program that the engine's variable names, or else the first one on PATH. */
export function programFor(engine: Engine): string {
  const { variable, names } = PROGRAMS[engine];
  const named = process.env[variable];
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = named ? [named] : folders.flatMap((folder) => names.map((name) => path.join(folder, name)));
  const found = candidates.find(existsSync);
  if (!found) throw new Error(`${named || names[0]} was not found. Install it, or set ${variable}.`);
  return found;
}
