// Rewrites the themes that are imported from VS Code's: `pnpm themes`. Shiki publishes the originals.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fromVSCodeTheme, type RuleTheme } from "@tintline/core";
import { format, resolveConfig } from "prettier";
import { bundledThemes } from "shiki";
import { type ImportedThemeName, ORIGINALS } from "../packages/themes/src/originals";

const fileOf = (name: string): string => fileURLToPath(new URL(`../packages/themes/src/${name}.json`, import.meta.url));

export async function importTheme(name: ImportedThemeName): Promise<RuleTheme> {
  const original = await bundledThemes[ORIGINALS[name]]();
  return fromVSCodeTheme(original.default);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const name of Object.keys(ORIGINALS) as ImportedThemeName[]) {
    const filepath = fileOf(name);
    const text = JSON.stringify(await importTheme(name));
    writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
}
