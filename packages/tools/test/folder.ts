import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A folder with these files, until the test ends. An object is written as JSON. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "tintline-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries<any>(files)) {
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(path.join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}
