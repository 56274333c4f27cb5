import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";
import { workspaceAliases } from "./workspace-aliases.ts";

/** Far more than any test needs on a busy machine: a time-out is there only to end a test that hangs. */
const HANGING = 600_000;

/** The Vitest configuration of a suite that runs on the source. */
export const suite = (include: string[]): ViteUserConfig => ({
  root: fileURLToPath(new URL("..", import.meta.url)),
  resolve: { alias: workspaceAliases },
  test: {
    include,
    exclude: ["**/node_modules", "bench/corpus", "bench/.cache", "packages/languages/samples"],
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: "100%",
    testTimeout: HANGING,
    hookTimeout: HANGING,
  },
});
