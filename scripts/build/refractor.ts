// How refractor is bundled. Of `refractor/core` only Prism's engine is taken: the rest makes hast, weighs 10 kB and
// touches the DOM on import. Languages that are imported statically are bundled, so that an import map needs no row for each.
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

export const resolveRefractor = (specifier: string): string => createRequire(import.meta.url).resolve(specifier);

export const REFRACTOR_CORE = resolveRefractor("refractor/core");

/** What takes the place of REFRACTOR_CORE. It also puts the licence into `dist`. */
export function prismEngine(): string {
  const library = path.dirname(REFRACTOR_CORE);
  // Under a name like "licence", pnpm would take it for the package's own, and leave that out.
  mkdirSync("dist", { recursive: true });
  copyFileSync(path.join(library, "../license"), "dist/refractor-notice.txt");
  return [
    "/*! Parts of refractor and Prism: MIT, see refractor-notice.txt */",
    readFileSync(path.join(library, "prism-core.js"), "utf8"),
    "export { Prism as refractor };",
  ].join("\n");
}
