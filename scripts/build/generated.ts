import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { declarationsFor } from "../dist-names";
import type { Library } from "../entries";

export function writeFileInDist(name: string, text: string): void {
  const file = path.join("dist", name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export async function writeGeneratedFiles({ generated = {} }: Library): Promise<void> {
  for (const [subpath, generate] of Object.entries(generated)) {
    writeFileInDist(subpath, await generate());
    writeFileInDist(declarationsFor(subpath), "export {};\n");
  }
}
