import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// The scripts choose the folder, with --dir.
export default defineConfig({
  test: {
    root: fileURLToPath(new URL("../..", import.meta.url)),
    include: ["*.test.ts"],
    globalSetup: "test/packed/scratch.ts",
    // The files share their tarballs.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 300_000 } },
  },
});
