import { defineConfig, mergeConfig } from "vitest/config";
import { suite } from "../../scripts/test-suite.ts";

/** These keep to what `engines/page.ts` offers. All other files run in Chromium alone, with all of Playwright. */
const IN_EVERY_ENGINE = [
  "test/browser/{block-features,code-block,code-diff,code-editor,copying,docs-site,hooks,late-colours,outputs,streaming,styling}.test.ts",
];

const project = (engine: string, files: string[]) =>
  mergeConfig(suite(files), {
    test: {
      name: engine,
      env: { BROWSER_ENGINE: engine },
      // This only ends a wait in vain, and is far more than a busy machine needs.
      expect: { poll: { timeout: Number(process.env.POLL_MILLISECONDS ?? 240_000) } },
    },
  });

export default defineConfig({
  test: {
    projects: [
      project("chromium", ["test/browser/**/*.test.{ts,tsx}"]),
      project("firefox", IN_EVERY_ENGINE),
      project("webkit", IN_EVERY_ENGINE),
    ],
  },
});
