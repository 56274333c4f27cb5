import { randomUUID } from "node:crypto";
import { copyFile, mkdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import path from "node:path";
import { Fault } from "../fault";
import { shown } from "./paths";

/** What a file is to hold: these bytes, or those of another file. */
export type Content = Uint8Array | { copyOf: string };

async function isCurrent(file: string, content: Content): Promise<boolean> {
  const old = await stat(file).catch(() => undefined);
  if (old?.isDirectory()) throw new Fault(`${shown(file)} is a folder, so no file can be written there.`);
  if (!old) return false;
  if (content instanceof Uint8Array) return old.size === content.length && (await readFile(file)).equals(content);
  const source = await stat(content.copyOf);
  return old.size === source.size && Math.abs(old.mtimeMs - source.mtimeMs) < 1;
}

async function writeDraft(draft: string, content: Content): Promise<void> {
  await mkdir(path.dirname(draft), { recursive: true });
  if (content instanceof Uint8Array) return writeFile(draft, content);
  const { atime, mtime } = await stat(content.copyOf);
  await copyFile(content.copyOf, draft);
  await utimes(draft, atime, mtime);
}

/** Writes every file beside its place before it moves any there, so that a full disk leaves the old ones whole. */
export async function writeFiles(files: Iterable<[file: string, content: Content]>): Promise<void> {
  const drafts = new Map<string, string>();
  try {
    for (const [file, content] of files) {
      if (await isCurrent(file, content)) continue;
      const draft = path.join(path.dirname(file), `.tintline-${randomUUID()}`);
      drafts.set(draft, file);
      await writeDraft(draft, content);
    }
    for (const [draft, file] of drafts) await rename(draft, file);
  } catch (error) {
    await Promise.allSettled([...drafts.keys()].map((draft) => rm(draft)));
    throw error;
  }
}
