import { once } from "node:events";
import { stat } from "node:fs/promises";
import { watch as watchPaths } from "chokidar";
import { isWithin } from "../files/paths";
import { isSkipped } from "./plan-site";

/** Editors save in several steps, and a checkout touches many files. */
const SETTLE_MILLISECONDS = 50;

/** What a build read, and where it wrote. */
export interface Footprint {
  used: Set<string>;
  outDir?: string;
}

/** Resolves at the first change to what a build read, also one made after `since` but before the watcher was ready. */
async function nextChange({ used, outDir }: Footprint, since: number): Promise<void> {
  const paths = [...used];
  const ignored = (file: string): boolean =>
    !used.has(file) && (isSkipped(file) || (outDir !== undefined && isWithin(outDir, file)));
  const watcher = watchPaths(paths, { ignored, ignoreInitial: true });
  try {
    const changed = once(watcher, "all");
    await Promise.race([once(watcher, "ready"), changed]);
    const stats = await Promise.all(paths.map((file) => stat(file).catch(() => undefined)));
    if (!stats.some((each) => each && each.ctimeMs > since && each.ctimeMs <= Date.now())) await changed;
  } finally {
    await watcher.close();
  }
}

/** Builds now and after every change, for good. `build` reports its own failures. */
export async function watch(build: () => Promise<Footprint>): Promise<never> {
  for (;;) {
    const start = Date.now();
    await nextChange(await build(), start);
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
  }
}
