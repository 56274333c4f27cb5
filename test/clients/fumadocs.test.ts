import { expect, test } from "vitest";
import { installApp, tarball } from "../packed/apps";
import { expectWorkingGuide } from "./guide";
import { visit } from "./visit";

const env = { NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };

test("a Fumadocs site has tabs, files, titles and hovers through Pre, and sends no compiler", async () => {
  const packages = [
    ...[tarball(), "next@16", "react@19", "react-dom@19", "twoslash@0.3"],
    ...["fumadocs-ui@16", "fumadocs-core@16", "fumadocs-mdx@14", "typescript@5"],
  ];
  const app = installApp("fumadocs", packages, new URL("fixtures/fumadocs", import.meta.url));
  app.run("npx", ["next", "build"], { env });
  const output = app.start(["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", "0"], env);
  await expect.poll(output).toContain("Ready");

  const visited = await visit(/http:\S+/.exec(output())[0]);
  await visited.page.getByRole("tab", { name: "b.rs" }).click();
  expect(await visited.page.getByRole("tabpanel").last().locator("pre").innerText()).toBe('say("bye")');
  await expectWorkingGuide(visited);
});
