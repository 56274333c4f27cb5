import { expect } from "vitest";
import type { visit } from "./visit";

/** Uses the page that the fixtures of the docs frameworks share. */
export async function expectWorkingGuide({ page, messages, scripts }: Awaited<ReturnType<typeof visit>>) {
  const shownPanels = async () => (await page.getByRole("tabpanel").locator("pre").allInnerTexts()).slice(0, 3);
  await page.getByRole("tab", { name: "pnpm" }).first().click();
  const chosen = ["pnpm add @parcelpost/client", 'return client.parcels.get("from a file");', "pnpm run build"];
  await expect.poll(shownPanels).toEqual(chosen);
  // The bodies of responses are gone after a reload.
  expect(await scripts()).not.toMatch(/createLanguageService|continue debugger default/);
  await page.reload({ waitUntil: "networkidle" });
  await expect.poll(shownPanels).toEqual(chosen);

  await page.getByRole("button", { name: "Copy code" }).first().click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(chosen[0]);
  expect(await page.locator("figcaption").allTextContents()).toContain("src/client.js");

  await page.locator(".code-hover", { hasText: "due" }).first().hover();
  expect(await page.getByRole("tooltip").innerText()).toMatch(/Parcel\.due: number\s+When the parcel is due/);
  expect(await page.locator(".code-message").allInnerTexts()).toEqual([
    "const isLate: boolean",
    "Type 'string' is not assignable to type 'number'.",
  ]);
  expect(messages).toEqual([]);
}
