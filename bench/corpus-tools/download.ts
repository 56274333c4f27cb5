import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CACHE_DIR } from "./read";
import type { Source } from "./sources";

const PACKAGES_DIR = join(CACHE_DIR, "packages");

export const hasApt = (): boolean => spawnSync("apt-get", ["--version"]).status === 0;

/** A package's name as it can stand in a file name. */
export const slugOf = (source: Source): string => source.name.replace("@", "").replace("/", "-");

/** Downloads and unpacks a package, once, and returns its folder. None of its code runs. */
export function unpack(source: Source): string {
  const target = join(PACKAGES_DIR, `${slugOf(source)}@${source.version.replace(":", "_")}`);
  if (existsSync(target)) return target;

  // The folder gets its name last, so an interrupted run never leaves half a package in the cache.
  mkdirSync(PACKAGES_DIR, { recursive: true });
  const scratch = mkdtempSync(join(PACKAGES_DIR, ".download-"));
  try {
    (source.registry === "npm" ? downloadFromNpm : downloadFromDebian)(source, scratch);
    const [archive = ""] = readdirSync(scratch);
    mkdirSync(join(scratch, "files"));
    if (source.registry === "npm") run(scratch, "tar", "-xzf", archive, "-C", "files", "--strip-components=1");
    else run(scratch, "dpkg-deb", "-x", archive, "files");
    renameSync(join(scratch, "files"), target);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return target;
}

function downloadFromNpm({ name, version }: Source, directory: string): void {
  run(directory, "npm", "pack", "--ignore-scripts", "--loglevel=error", `${name}@${version}`);
}

/** Debian drops a version when it ships a fix, so a pin is a preference, and a departure from it is reported. */
function downloadFromDebian({ name, version }: Source, directory: string): void {
  try {
    run(directory, "apt-get", "download", `${name}=${version}`);
  } catch {
    run(directory, "apt-get", "download", name);
    console.warn(
      `${name} ${version} is not served here. Took ${readdirSync(directory).join()}, so figures may differ.`,
    );
  }
}

function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, stdio: "pipe" });
}
