import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Makes the folder for tarballs and apps. One named by SCRATCH_DIR is kept, and its tarballs are used again. */
export default function setUp({ provide }) {
  const kept = process.env.SCRATCH_DIR;
  const folder = kept ?? mkdtempSync(path.join(tmpdir(), "tintline-"));
  mkdirSync(folder, { recursive: true });
  provide("scratch", realpathSync(folder));
  return () => kept || rmSync(folder, { recursive: true, force: true });
}
