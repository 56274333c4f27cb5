import { realpathSync } from "node:fs";
import path from "node:path";

/** A path as messages give it. */
export const shown = (file: string): string => path.relative(process.cwd(), file) || ".";

export function isWithin(folder: string, file: string): boolean {
  const way = path.relative(folder, file);
  return way !== ".." && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
}

/** The absolute path with its links followed, as far as it exists. */
export function realPath(file: string): string {
  const absolute = path.resolve(file);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = path.dirname(absolute);
    return parent === absolute ? absolute : path.join(realPath(parent), path.basename(absolute));
  }
}
