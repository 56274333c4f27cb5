import { expect, test } from "vitest";
import { buildWithVite } from "./vite-app";
import { DRACULA_STRING, visitFolder } from "./visit";

test.each([18, 19])("a Vite app on React %i", async (react) => {
  const app = buildWithVite("vite", react, ["@tanstack/react-virtual@3"]);
  const { page, messages, colorOf } = await visitFolder(app, "dist");
  expect(await page.locator("h1").textContent()).toMatch(`React ${react}.`);
  for (const part of ["highlight", "block", "tabs", "lazy", "virtual"]) {
    expect(await colorOf("hi", `#${part}`), part).toBe(DRACULA_STRING);
  }
  await page.getByRole("textbox").pressSequentially('say("typed")');
  expect(await colorOf("typed")).toBe(DRACULA_STRING);
  await page.getByRole("button", { name: "Copy code" }).click();
  await page.getByText("Copied").waitFor();
  expect(messages).toEqual([]);
});

test("react-live, with the alias", async () => {
  // React 19 warns of the way in which react-live itself compiles JSX.
  const app = buildWithVite("react-live", 18, ["react-live@4"], {
    alias: { "prism-react-renderer": "tintline/compat" },
  });
  const { page, messages, scripts } = await visitFolder(app, "dist");
  expect(await scripts()).toContain("Tintline: ");
  expect(await page.locator("#preview").textContent()).toBe("one");
  await page.locator("pre").click();
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("End");
  await page.keyboard.type(' + "two"', { delay: 30 });
  await expect.poll(() => page.locator("#preview").textContent()).toBe("onetwo");
  expect((await page.locator("pre .string").allTextContents()).join("")).toBe('"one""two"');
  expect(messages).toEqual([]);
});

test("react-native-web's Text and View", async () => {
  const { page, messages, colorOf } = await visitFolder(buildWithVite("native", 19, ["react-native-web@0.21"]), "dist");
  expect(await colorOf("hi")).toBe(DRACULA_STRING);
  const heights = await page.getByTestId("line").evaluateAll((all) => all.map((line) => line.clientHeight));
  expect([heights.length, Math.min(...heights)]).toEqual([3, 20]);
  expect(messages).toEqual([]);
});
