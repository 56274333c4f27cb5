import { gzipSync } from "node:zlib";
import { themes } from "@tintline/themes";
import { importedThemes, ORIGINALS } from "@tintline/themes/imported";
import { describe, expect, test } from "vitest";
import { importTheme } from "../scripts/import-themes";

describe.each(Object.keys(ORIGINALS))("%s", (name) => {
  test("is what the importer makes of its original; if not, run `pnpm themes`", async () =>
    expect(importedThemes[name]).toEqual(await importTheme(name)));

  test("is at most 3.5 kB gzipped, and stays out of `themes`", () => {
    expect(gzipSync(JSON.stringify(importedThemes[name]), { level: 9 }).length).toBeLessThanOrEqual(3500);
    expect(themes).not.toHaveProperty(name);
  });
});
