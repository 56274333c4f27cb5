import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import type { Library } from "../entries";
import { bundleRefractor } from "./esbuild-plugins";
import { esmOptions, inPackages } from "./shared";

const OUT_DIR = "dist/command";

/** Bundled CommonJS packages require Node's own modules. */
const DEFINE_REQUIRE = `import { createRequire as makeRequire } from "node:module";
const require = makeRequire(import.meta.url);`;

/** The licence of each package that one of these files belongs to. */
function licencesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const licences = Array.from(folders, (folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is bundled, but has no licence file.`);
    return `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(path.join(folder, file), "utf8").trim()}\n`;
  });
  return licences.sort().join("\n---\n\n");
}

/** The `tintline` command. The root package bundles the command's libraries, so that no app has to install them. */
export async function buildCommand({ command }: Library): Promise<void> {
  if (!command) return;
  const { metafile } = await build({
    ...esmOptions(),
    platform: "node",
    outdir: OUT_DIR,
    entryPoints: { bin: inPackages(command) },
    banner: { js: DEFINE_REQUIRE },
    plugins: [bundleRefractor("esm")],
    metafile: true,
  });
  // Under a name such as LICENCES, pnpm would take it for the package's own licence, and pack no other.
  writeFileSync(path.join(OUT_DIR, "third-party.txt"), licencesOf(Object.keys(metafile.inputs)));
}
