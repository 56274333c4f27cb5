import { expect, test } from "vitest";
import { installApp, tarball } from "../packed/apps";
import { DRACULA_STRING, pageWith, visitFolder } from "./visit";

test("webpack, with preact/compat for React", async () => {
  const packages = [tarball(), "preact@10", "webpack@5", "webpack-cli@6"];
  const app = installApp("preact", packages, new URL("fixtures/preact", import.meta.url));
  app.run("npx", ["webpack", "--fail-on-warnings"]);
  app.write({ "dist/index.html": pageWith('<script src="/main.js"></script>') });
  const { messages, colorOf } = await visitFolder(app, "dist");
  for (const part of ["compat", "block", "lazy"]) expect(await colorOf("hi", `#${part}`), part).toBe(DRACULA_STRING);
  expect(messages).toEqual([]);
});
