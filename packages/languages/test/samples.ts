import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

export const grammarNames = readdirSync(path.join(root, "src/grammars"))
  .filter((file) => /^[a-z-]+\.ts$/.test(file))
  .map((file) => path.basename(file, ".ts"));

export const loadGrammar = async (name) => (await import(`../src/grammars/${name}.ts`)).default;

export function samplesOf(name) {
  const folder = path.join(root, "samples", name);
  return readdirSync(folder)
    .filter((file) => !file.endsWith(".tokens"))
    .map((file) => ({ file: path.join(folder, file), code: readFileSync(path.join(folder, file), "utf8") }));
}

export const textOf = (lines) =>
  lines.map((line) => line.map((token) => (token.empty ? "" : token.content)).join("")).join("\n");
