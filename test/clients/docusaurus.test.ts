import { expect, test } from "vitest";
import { installApp, tarball } from "../packed/apps";
import { visitFolder } from "./visit";

test("a Docusaurus site, with the alias", async () => {
  const packages = [tarball(), "@docusaurus/core@3", "@docusaurus/preset-classic@3", "react@19", "react-dom@19"];
  const app = installApp("docusaurus", packages, new URL("fixtures/docusaurus", import.meta.url));
  app.run("npx", ["docusaurus", "build"], { env: { NO_UPDATE_NOTIFIER: "1" } });
  expect(app.read("build/index.html")).toMatch(/token keyword[^>]*>defmodule</);

  const { page, messages, scripts, colorOf } = await visitFolder(app, "build");
  const textsOf = (selector) => page.locator(selector).allTextContents();
  expect(await scripts()).toContain("Tintline: ");
  expect(await colorOf("hi")).toBe("rgb(255, 121, 198)");
  expect(await textsOf("pre.language-elixir .keyword")).toEqual(["defmodule", "do", "end"]);
  expect(await textsOf("pre.language-php .variable")).toEqual(["$name"]);
  expect(await textsOf("pre.language-bash .keyword")).toEqual(["for", "in", "do", "done"]);
  expect(await textsOf(".theme-code-block-highlighted-line")).toEqual(["const greeting = <b>{name}</b>;"]);
  expect(await page.locator("[class*=codeLineNumber]").count()).toBe(5);

  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => colorOf("hi")).toBe("rgb(206, 145, 120)");
  expect(messages).toEqual([]);
});
