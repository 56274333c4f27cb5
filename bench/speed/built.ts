import { existsSync } from "node:fs";
import type * as Core from "@tintline/core";
import type * as Components from "@tintline/react";

/** Imports from `dist`, which is what users run. */
export async function importBuilt<Module>(name: string): Promise<Module> {
  const file = new URL(`../../dist/${name}.js`, import.meta.url);
  if (!existsSync(file)) throw new Error(`dist/${name}.js is missing. Run \`pnpm build\`.`);
  return (await import(file.href)) as Module;
}

export const core = await importBuilt<typeof Core>("core");
export const components = await importBuilt<typeof Components>("index");

export const builtLanguage = async (name: string): Promise<Core.Language> =>
  (await importBuilt<{ default: Core.Language }>(`languages/${name}`)).default;
