import { defineConfig } from "vitest/config";
import { workspaceAliases } from "./scripts/workspace-aliases.ts";
import { chromiumPath, NO_CHROMIUM } from "./test/browser/chromium.ts";

if (!chromiumPath) {
  if (process.env.CI) throw new Error(NO_CHROMIUM);
  process.once("exit", () => console.warn(`SKIPPED the browser tests. ${NO_CHROMIUM}`));
}

export default defineConfig({
  resolve: { alias: workspaceAliases },
  test: {
    include: [
      "packages/**/*.test.{ts,tsx}",
      "test/*.test.{ts,tsx}",
      "bench/**/*.test.ts",
      ...(chromiumPath ? ["test/browser/*.test.{ts,tsx}"] : []),
    ],
    exclude: ["**/node_modules", "bench/corpus", "bench/.cache", "packages/languages/samples"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
