import { fileURLToPath } from "node:url";
import tsconfig from "../tsconfig.base.json" with { type: "json" };

/** The `paths` of tsconfig.base.json as Vite aliases. Unlike `paths`, they also apply in test files. */
export const workspaceAliases: { find: RegExp; replacement: string }[] = Object.entries(
  tsconfig.compilerOptions.paths,
).map(([name, [source]]) => ({
  find: new RegExp(`^${name.replace("*", "(.+)")}$`),
  replacement: fileURLToPath(new URL(`../${source}`, import.meta.url)).replace("*", "$1"),
}));
