import { defineConfig } from "vitest/config";
import { workspaceAliases } from "./scripts/workspace-aliases";

export default defineConfig({
  resolve: { alias: workspaceAliases },
  test: {
    include: ["packages/**/*.test.{ts,tsx}", "test/*.test.{ts,tsx}", "bench/**/*.test.ts"],
    exclude: ["**/node_modules", "bench/corpus", "bench/.cache"],
    testTimeout: 60_000,
  },
});
