import { expect } from "vitest";
import { type App, installApp, tarball } from "../packed/apps";
import { pageWith } from "./visit";

/** Builds a fixture with React's development code, which is the one that warns. `imports` and `plugin` are source text. */
export function buildWithVite(
  name: string,
  react: number,
  packages: string[],
  { alias = {}, imports = "", plugin = "" } = {},
): App {
  const all = [tarball(), "vite@8", "@vitejs/plugin-react@6", `react@${react}`, `react-dom@${react}`, ...packages];
  const app = installApp(`${name}-${react}`, all, new URL(`fixtures/${name}`, import.meta.url));
  app.write({
    "vite.config.mjs": `import react from "@vitejs/plugin-react"; ${imports}
      export default { plugins: [react(), ${plugin}], resolve: { alias: ${JSON.stringify(alias)} } };`,
    "index.html": pageWith('<script type="module" src="/main.jsx"></script>'),
  });
  const { status, stderr } = app.tryRun("npx", ["vite", "build"], { env: { NODE_ENV: "development" } });
  expect([status, stderr]).toEqual([0, expect.not.stringMatching(/tintline/i)]);
  return app;
}
