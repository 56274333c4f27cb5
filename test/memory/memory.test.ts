import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const { outputFiles } = await build({
  entryPoints: [here("busy-server.tsx")],
  tsconfig: here("../../tsconfig.base.json"),
  platform: "node",
  bundle: true,
  write: false,
});

const runIn64Megabytes = (job) =>
  spawnSync(process.execPath, ["--max-old-space-size=64", "-", job], { input: outputFiles[0].text, encoding: "utf8" });

test.each(["themes", "names", "languages", "code", "edits", "nesting"])("endless %s fit in 64 MB", (job) => {
  expect(runIn64Megabytes(job)).toMatchObject({ stdout: "done\n", stderr: "" });
});

test("the cap catches a leak", () => {
  expect(runIn64Megabytes("a leak").stderr).toContain("out of memory");
});
